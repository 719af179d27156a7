import { type ReactNode, useMemo } from "react";
import { shortName } from "@/app/_controls/method-options";
import { useCensuses } from "@/app/_data/record/censuses";
import { useElections } from "@/app/_data/record/elections";
import { DataTable } from "@/app/_figures/DataTable";
import type { Column, RichCell, TableRow } from "@/app/_figures/table-types";
import { Fold } from "@/app/_parts/Fold";
import { useStable } from "@/app/_state/use-stable";
import { useSteps } from "@/app/_state/use-steps";
import { at, EXACT } from "@/lib/apportion";
import {
  COUNTINGS,
  conditions,
  type Election,
  formatCount,
  formatSigned,
  type Lead,
  leadsByMethod,
  presidentsLead,
  type WhatIf,
} from "@/lib/history";
import type { LinkTarget } from "@/lib/publish";

const COLUMNS: Column[] = [
  { label: "Election" },
  { label: "History", shown: "Actual lead" },
  ...COUNTINGS.map(({ name }) => ({ label: name, shown: name === EXACT.name ? shortName(EXACT) : name })),
];

const NOTE =
  "Each number is the lead, in electoral votes, of the candidate who became president. A filled cell has another outcome. Choose any cell to open it.";
const UNANSWERED = "“No answer” means that the method cannot work with these settings; choose it above to see why.";
const SOURCE =
  "Each elector counts for the candidate they were chosen to support, so a few differ from the official count.  Before 1804 the lead is over the runner-up, who could be a running mate.";

const nameOf = ({ candidates }: Election, id: string | null): string | undefined =>
  candidates.find((each) => each.id === id)?.shortName;

function leadCell(election: Election, outcome: Lead | null, link: LinkTarget): RichCell {
  if (outcome === null) return { value: null, shown: "No answer", className: "nil" };
  if (!Array.isArray(outcome)) return { value: outcome, shown: formatSigned(outcome), link, className: "nil" };
  const [lead, winner] = outcome;
  const shown = (
    <>
      {nameOf(election, winner) ?? (lead === 0 ? "Tie" : "House")}
      {winner && <small> by {formatCount(Math.abs(lead))}</small>}
    </>
  );
  return { value: lead, shown, link, className: "turned" };
}

interface Props {
  /** Its method is ignored. */
  rule: WhatIf;
  /** The leads with no setting, which the build worked out. */
  plain: (Lead | null)[][];
}

/** Every election under every method, with the scenario's other settings. */
export function LeadTables({ rule, plain }: Props): ReactNode {
  const censuses = useCensuses();
  const elections = useElections();
  const settings = useStable({ ...rule.settings, method: undefined });
  const start = useMemo(
    () => (Object.keys(settings).length > 0 ? () => leadsByMethod(censuses, elections, settings) : null),
    [censuses, elections, settings],
  );
  const { value: leads = plain, progress } = useSteps(start, true);
  const rows = (progress ? [] : rule.elections).map(({ event, year, history }, row): TableRow => {
    const to = `election-${year}`;
    const label = `${year} ${nameOf(event, event.winner)}${event.decidedBy === "house" ? " (House)" : ""}`;
    return {
      cells: [
        { value: label, link: { to } },
        { value: presidentsLead(event, history), shown: formatSigned(presidentsLead(event, history)) },
        ...COUNTINGS.map((counting, column) =>
          leadCell(event, at(leads, column)[row] ?? null, { to, query: { method: null, ...counting.settings } }),
        ),
      ],
    };
  });
  const turned = rows.filter((_, row) => leads.some((column) => Array.isArray(column[row])));
  const common = {
    grid: true,
    busy: progress !== undefined,
    note: leads.flat().includes(null) ? `${NOTE} ${UNANSWERED}` : NOTE,
    source: SOURCE,
    columns: COLUMNS,
  };
  return (
    <>
      <DataTable
        id="turned"
        title={`The elections that change in any column${conditions(rule.parsed)}`}
        rows={turned}
        {...common}
      />
      <Fold title={`All ${rule.elections.length} elections under every method`}>
        <DataTable
          id="table"
          title={`Every election under every method${conditions(rule.parsed)}`}
          rows={rows}
          {...common}
        />
      </Fold>
    </>
  );
}
