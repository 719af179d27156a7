import { type ReactNode, useEffect, useLayoutEffect, useMemo, useState } from "react";
import { forwardOf, readScenario, SITE_NAME } from "@/lib/publish";
import { Link } from "../_parts/Link";
import { UnsupportedSettingsNotice } from "../_parts/UnsupportedSettingsNotice";
import { forThisHost } from "../_state/address";
import { EDITION } from "../_state/edition";
import { highlightTarget } from "../_state/highlight";
import { PageContext, type PageInfo } from "../_state/page-context";
import { keepScenarioAtAnchor, NO_QUERY, openPage, useAddress, useUnsupported } from "../_state/query";
import { ScenarioContext } from "../_state/scenario";
import { CitationTags } from "./CitationTags";
import { CiteDialog } from "./CiteDialog";
import { Deferred } from "./Deferred";
import { EditionNotice } from "./EditionNotice";
import { NoScripts } from "./NoScripts";

const LISTENERS: [type: string, listener: (event: Event) => void][] = [
  // Not "pointerover", which also fires when a longer headline moves the map under a resting pointer.
  ["pointermove", highlightTarget],
  ["pointerdown", highlightTarget],
  ["focusin", highlightTarget],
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
  const query = useAddress();
  const unsupported = useUnsupported();
  useLayoutEffect(() => {
    if (query === NO_QUERY) return;
    const staying = detached || document.querySelector(".embed-credit");
    const forward = !staying && forwardOf(page, { ...query, ...unsupported });
    const { classList } = document.documentElement;
    if (forward) location.replace(forThisHost(forward));
    else classList.add("ready");
  }, [page, detached, query, unsupported]);
}

/** The masthead, the notices and "Cite": what every page has, on the site or saved as one file. */
export function PageFrame({
  info: { page, props, detached, cannotReplay },
  navigation,
  directory,
  children,
}: {
  info: PageInfo;
  navigation?: ReactNode;
  directory?: ReactNode;
  children: ReactNode;
}): ReactNode {
  openPage(page);
  const [citing, setCiting] = useState(false);
  const info = useMemo(() => ({ page, props, detached, cannotReplay }), [page, props, detached, cannotReplay]);
  const query = useAddress();
  const scenario = useMemo(() => readScenario(page, query), [page, query]);
  useArrival(info);
  useDocumentListeners();
  return (
    <PageContext.Provider value={info}>
      <ScenarioContext.Provider value={scenario}>
        <Deferred>
          <CitationTags />
        </Deferred>
        <a className="skip" href="#main">
          Skip to the content
        </a>
        <header className="masthead">
          <Link className="site-name" to="index">
            {SITE_NAME}
          </Link>
          <Deferred>{navigation}</Deferred>
          <button type="button" className="cite needs-script" onClick={() => setCiting(true)}>
            Cite
          </button>
        </header>
        <main id="main">
          <NoScripts />
          <UnsupportedSettingsNotice />
          <EditionNotice />
          {children}
        </main>
        <footer className="colophon">
          <Deferred>{directory}</Deferred>
          <p>
            {SITE_NAME}, edition {EDITION}.
          </p>
          <p>
            The figures were model-compiled from public sources and checked by computation. No historian has reviewed
            them.{" "}
            {detached && !detached.folder ? (
              `Links to sources work in the full atlas, on its page ${page.name}.html, and not in this file.`
            ) : (
              <Link to="data">Data, sources and downloads.</Link>
            )}
          </p>
        </footer>
        {citing && <CiteDialog onClose={() => setCiting(false)} />}
      </ScenarioContext.Provider>
    </PageContext.Provider>
  );
}
