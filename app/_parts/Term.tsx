import type { ReactNode } from "react";
import { Link } from "./Link";

/** The glossary's anchors. People link to them, so none may change. */
export type TermId =
  | "alabama-paradox"
  | "apportionment"
  | "apportionment-population"
  | "at-large"
  | "base"
  | "bias"
  | "contingent-election"
  | "cube-root"
  | "divisor"
  | "edition"
  | "elector"
  | "enacted"
  | "faithless"
  | "house-size"
  | "indians-not-taxed"
  | "margin"
  | "new-state-paradox"
  | "pledged"
  | "population-paradox"
  | "priority"
  | "quota"
  | "redistricting"
  | "remainder"
  | "roll-call"
  | "scenario"
  | "signpost"
  | "three-fifths"
  | "threshold"
  | "unpledged"
  | "wyoming-rule";

/** A word of the trade, linked to its entry in the glossary. */
export function Term({ id, children }: { id: TermId; children: ReactNode }): ReactNode {
  return (
    <Link className="term" to="glossary" anchor={id}>
      {children}
    </Link>
  );
}
