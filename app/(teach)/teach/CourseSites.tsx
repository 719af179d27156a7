import type { ReactNode } from "react";
import { Fold } from "@/app/_parts/Fold";

export function CourseSites(): ReactNode {
  return (
    <section className="screen-only">
      <h2 id="course-sites">Put it on your course site</h2>
      <p className="notice">
        None of this was tried on a real Canvas, Moodle or university server. The steps follow those systems’
        documentation and source code, and the atlas is tested against imitations of them. Open your link as a student
        before you assign it.
      </p>
      <dl className="facts ways-to-share">
        <div>
          <dt>A link</dt>
          <dd>Set the controls and copy the address. If the atlas is on the web, nothing more is needed.</dd>
        </div>
        <div>
          <dt>A lesson</dt>
          <dd>Download the student’s copy, above, and hand it out as you would any file.</dd>
        </div>
        <div>
          <dt>One page</dt>
          <dd>
            On a census, an election or a story, open <strong>Cite or share</strong> and choose{" "}
            <strong>Save as one file</strong>. The file opens in your scenario with its controls, needs no network, and
            can still be read where scripts are forbidden.
          </dd>
        </div>
        <div>
          <dt>One figure</dt>
          <dd>
            Under a figure, choose <strong>PNG</strong> or <strong>SVG</strong> for a picture, and <strong>CSV</strong>{" "}
            for a table. <strong>Embed</strong> gives a snippet to paste into your page’s HTML editor, and needs the
            atlas to be on the web.
          </dd>
        </div>
        <div>
          <dt>The whole atlas</dt>
          <dd>
            It is a folder of ordinary files. Someone with Node.js and the atlas’s package runs{" "}
            <kbd>apportion export atlas --zip --scorm</kbd> once, and can pass on the folder <kbd>atlas</kbd>,{" "}
            <kbd>atlas.zip</kbd> and <kbd>atlas-scorm.zip</kbd>. If the atlas has a lasting public address, add it with{" "}
            <kbd>--base-url</kbd>, so that citations and embeds use it.
          </dd>
        </div>
      </dl>
      <Fold title="On Canvas">
        <ol className="steps">
          <li>
            In Files, upload <kbd>atlas.zip</kbd> and let Canvas unpack it. Keep the <kbd>_next</kbd> folder beside the
            pages.
          </li>
          <li>
            Link to <kbd>index.html</kbd>, or to any page. Canvas drops what follows a <kbd>?</kbd> in a link to a file,
            so put a scenario after a <kbd>#</kbd>: <kbd>election-1876.html#method=webster</kbd>.
          </li>
          <li>
            Have the link open the file itself. The preview in Files runs no scripts, so it shows only a page’s default
            scenario, and says so.
          </li>
          <li>
            Canvas serves a page itself only if it is under 131,072 bytes, as every page of the atlas is. A page saved
            as one file is larger: Canvas sends it to a storage host, or refuses it if your institution has turned on
            its content security policy. Use the whole atlas then.
          </li>
          <li>For a figure, paste the embed snippet into a page’s HTML editor. Canvas keeps its frame.</li>
        </ol>
        <p className="small">
          An address copied from Canvas may hold <kbd>verifier=</kbd>, a token that opens the file to anyone. The atlas
          keeps it out of citations; keep it out of what you share.
        </p>
      </Fold>
      <Fold title="On Moodle">
        <ol className="steps">
          <li>
            For the whole atlas, add a SCORM package and upload <kbd>atlas-scorm.zip</kbd>. It reports no grades.
          </li>
          <li>
            Or add a File resource, upload <kbd>atlas.zip</kbd>, unzip it there, and set <kbd>index.html</kbd> as the
            main file.
          </li>
          <li>
            For a lesson or one page, add a File resource with its file, and set Display to Open. Moodle’s embedded
            display does not disturb its scenario.
          </li>
          <li>
            Avoid a Folder resource, which makes pages download, and a Common Cartridge, from whose pages Moodle strips
            scripts.
          </li>
        </ol>
      </Fold>
      <Fold title="In a web folder, or on GitHub Pages">
        <ol className="steps">
          <li>
            Copy the folder to your web space, for instance as <kbd>public_html/atlas</kbd>, and link to its{" "}
            <kbd>index.html</kbd>. It needs no server software and calls no other site.
          </li>
          <li>
            For GitHub Pages, include the hidden <kbd>.nojekyll</kbd> file. Upload with git or GitHub Desktop, as the
            web uploader takes only 100 files at a time.
          </li>
          <li>
            With no network at all, open <kbd>index.html</kbd> from a disk or a memory stick.
          </li>
        </ol>
      </Fold>
    </section>
  );
}
