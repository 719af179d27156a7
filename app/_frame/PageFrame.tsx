import { type ReactNode, useEffect, useLayoutEffect, useMemo, useState } from "react";
import { forwardOf, SITE_NAME } from "@/lib/publish";
import { Link } from "../_parts/Link";
import { onDemand } from "../_parts/on-demand";
import { UnsupportedSettingsNotice } from "../_parts/UnsupportedSettingsNotice";
import { adaptLink, forThisHost } from "../_state/address";
import { EDITION } from "../_state/edition";
import { highlightTarget } from "../_state/highlight";
import { setPace } from "../_state/pace";
import { PageContext, type PageInfo } from "../_state/page-context";
import { keepScenarioAtAnchor, NO_QUERY, openPage, useQuery, useRefused } from "../_state/query";
import { CitationTags } from "./CitationTags";
import { NoScripts } from "./NoScripts";
import { ReplayNotice } from "./Replay";

const CiteDialog = onDemand(async () => (await import("./CiteDialog")).CiteDialog);

const LISTENERS: [type: string, listener: (event: Event) => void][] = [
  // Not "pointerover", which also fires when a longer headline moves the map under a resting pointer.
  ["pointermove", highlightTarget],
  ["pointerdown", highlightTarget],
  ["focusin", highlightTarget],
  ["pointerover", adaptLink],
  ["focusin", adaptLink],
  ["click", adaptLink],
  ["click", keepScenarioAtAnchor],
];

function useDocumentListeners(): void {
  useEffect(() => {
    for (const [type, listener] of LISTENERS) document.addEventListener(type, listener);
    return () => {
      for (const [type, listener] of LISTENERS) document.removeEventListener(type, listener);
    };
  }, []);
}

/** Shows the page once its scenario is drawn, or leaves for the page whose scenario it is. */
function useArrival({ page, detached }: PageInfo): void {
  const query = useQuery();
  const refused = useRefused();
  useLayoutEffect(() => {
    if (query === NO_QUERY) return;
    const staying = detached || document.querySelector(".embed-credit");
    const forward = !staying && forwardOf(page, { ...query, ...refused });
    const { classList } = document.documentElement;
    if (forward) location.replace(forThisHost(forward));
    else if (!classList.contains("ready")) {
      classList.add("ready");
      setPace("single");
    }
  }, [page, detached, query, refused]);
}

/** The masthead, the notices and "Cite": what every page has, on the site or saved as one file. */
export function PageFrame({
  info: { page, detached, cannotReplay },
  props,
  navigation,
  directory,
  children,
}: {
  info: PageInfo;
  /** The data of the page’s view, if it has one. */
  props?: object;
  navigation?: ReactNode;
  directory?: ReactNode;
  children: ReactNode;
}): ReactNode {
  openPage(page);
  const [citing, setCiting] = useState(false);
  const info = useMemo(() => ({ page, detached, cannotReplay }), [page, detached, cannotReplay]);
  useArrival(info);
  useDocumentListeners();
  return (
    <PageContext.Provider value={info}>
      <CitationTags />
      <a className="skip" href="#main">
        Skip to the content
      </a>
      <header className="masthead">
        <Link className="site-name" href="index.html">
          {SITE_NAME}
        </Link>
        {navigation}
        <button type="button" className="cite needs-script" onClick={() => setCiting(true)}>
          Cite
        </button>
      </header>
      <main id="main">
        <NoScripts />
        <UnsupportedSettingsNotice />
        <ReplayNotice props={props} />
        {children}
      </main>
      <footer className="colophon">
        {directory}
        <p>
          {SITE_NAME}, edition {EDITION}.
        </p>
        <p>
          The figures were model-compiled from public sources and checked by computation. No historian has reviewed
          them.{" "}
          {detached && !detached.folder ? (
            `Links to sources work in the full atlas, on its page ${page.name}.html, and not in this file.`
          ) : (
            <Link href="data.html">Data, sources and downloads.</Link>
          )}
        </p>
      </footer>
      {citing && <CiteDialog onClose={() => setCiting(false)} />}
    </PageContext.Provider>
  );
}
