import type { ReactNode } from "react";
import { counted } from "@/lib/history";
import { CorrectionList } from "../_parts/CorrectionList";
import { Link } from "../_parts/Link";
import { EDITION, isEarlier, useCorrections, useEdition } from "../_state/edition";
import { useScenario } from "../_state/scenario";

/** Tells the reader of an old link whose figures are on the page. */
export function EditionNotice(): ReactNode {
  const { page, query } = useScenario();
  const [shown, corrections] = [useEdition(), useCorrections()];
  if (!isEarlier(query.edition)) return null;
  const asked = corrections ? shown : query.edition;
  // An edition that was never released cannot be replayed.
  if (corrections === null)
    return (
      <p className="notice" role="alert">
        This link was made with edition {asked}. You are reading edition {EDITION}, whose data differ, so the figures
        may not be those that were cited.
      </p>
    );
  if (corrections.length === 0)
    return (
      <p className="edition-unchanged" role="status">
        This link was made with edition {asked}. The figures on this page are unchanged in edition {EDITION}.
      </p>
    );
  const one = corrections.length === 1;
  return (
    <section className="notice edition-notice" aria-label="Corrections since this edition">
      <p role="status">
        <strong>You are seeing the figures of edition {asked}.</strong> The record behind this page has had{" "}
        {counted(corrections.length, "correction")} since, which {one ? "is" : "are"} not applied here. The wording is
        today’s.{" "}
        <Link to={page.name} query={{ ...query, edition: null }} reset>
          See today’s figures
        </Link>
        .
      </p>
      <details open={corrections.length <= 4}>
        <summary>What changed, and why</summary>
        <CorrectionList corrections={corrections} />
      </details>
    </section>
  );
}
