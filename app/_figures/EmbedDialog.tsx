import { type ReactNode, useState } from "react";
import { canonicalAddress, escapeMarkup, inFragment, publicFolder, SITE_NAME } from "@/lib/publish";
import { CopyBox } from "../_parts/CopyBox";
import { Dialog } from "../_parts/Dialog";
import { useEdition } from "../_state/edition";
import { publishedFolder, usePage } from "../_state/page-context";
import { useFigureScenario } from "./DependsOn";

const ROOM_FOR_CREDIT = 60;

const [PHONE_WIDTH, LEAST_WIDTH] = [300, 560];

/** A frame has one height, and on a phone a figure's words take more lines. */
function sizeAlone(figure: HTMLElement): { width: number; height: number } {
  const { className } = figure;
  figure.classList.add("alone");
  const width = Math.max(figure.offsetWidth, LEAST_WIDTH);
  const heights = [width, PHONE_WIDTH].map((each) => {
    figure.style.width = `${each}px`;
    return figure.offsetHeight;
  });
  figure.style.width = "";
  figure.className = className;
  return { width, height: Math.max(...heights) };
}

export function EmbedDialog({
  figure,
  title,
  onClose,
}: {
  figure: HTMLElement;
  title: string;
  onClose(): void;
}): ReactNode {
  const info = usePage();
  const { page, query } = useFigureScenario();
  const edition = useEdition();
  const folder = publishedFolder(info);
  const [forCanvas, setForCanvas] = useState(false);
  const shape = (address: string): string => (forCanvas ? inFragment(address) : address);
  const address = (embed: string | null): string =>
    escapeMarkup((folder ?? "") + shape(canonicalAddress(page, query, { edition, embed })));
  const [{ width, height }] = useState(() => sizeAlone(figure));
  const size = `width="${width + 32}" height="${height + ROOM_FOR_CREDIT}"`;
  const snippet = [
    `<iframe src="${address(figure.id)}" title="${escapeMarkup(title)}" ${size} style="border:0;max-width:100%" loading="lazy"></iframe>`,
    `<p>From the <a href="${address(null)}">${SITE_NAME}</a>, edition ${edition}.</p>`,
  ].join("\n");
  return (
    <Dialog title="Embed this figure" onClose={onClose}>
      <label className="checkbox">
        <input type="checkbox" checked={forCanvas} onChange={({ target }) => setForCanvas(target.checked)} />
        The atlas is in Canvas’s Files, which drops what follows a “?”
      </label>
      <CopyBox label="HTML to embed" text={snippet} />
      <p className="small">
        Paste this into a page’s HTML. It shows this figure alone, in the scenario on screen.
        {!folder && " This copy has no web address, so the snippet works only in a page in the atlas’s own folder."}
        {folder &&
          !publicFolder(folder) &&
          " This copy is served on your own computer, where nobody else can reach it."}
      </p>
    </Dialog>
  );
}
