import { type ReactNode, useMemo } from "react";
import { useCensuses } from "@/app/_data/record/censuses";
import { useElections } from "@/app/_data/record/elections";
import { DataTable } from "@/app/_figures/DataTable";
import type { Column, RichCell, TableRow } from "@/app/_figures/table-types";
import { Fold } from "@/app/_parts/Fold";
import { useSteps } from "@/app/_state/use-steps";
import { at } from "@/lib/apportion";
import {
  applicableSettings,
  COUNTINGS,
  censusOf,
  conditions,
  type Election,
  formatCount,
  formatSigned,
  type Lead,
  leadsByMethod,
  presidentsLead,
  type Settings,
  whatIf,
} from "@/lib/history";
import { electionAddress } from "@/lib/publish";

const COLUMNS: Column[] = [
  { label: "Election" },
  { label: "History", shown: "As pledged" },
  ...COUNTINGS.map(({ name }) => ({ label: name })),
];

const NOTE =
  "Each number is the lead, in electoral votes, of the candidate who became president. A filled cell has another outcome. Choose any cell to open it.";
const UNANSWERED = "“No answer” means that the method cannot work with these settings; choose it above to see why.";
const SOURCE =
  "Ballots count as pledged, or as cast where nobody was pledged, so a few differ from the official count. “Exact shares” leaves seats unrounded. Before 1804 the lead is over the runner-up, who could be a running mate.";

const nameOf = ({ candidates }: Election, id: string | null): string | undefined =>
  candidates.find((each) => each.id === id)?.shortName;

function leadCell(election: Election, outcome: Lead | null, href: string): RichCell {
  if (outcome === null) return { value: null, shown: "No answer", className: "nil" };
  if (!Array.isArray(outcome)) return { value: outcome, shown: formatSigned(outcome), href, className: "nil" };
  const [lead, winner] = outcome;
  const shown = (
    <>
      {nameOf(election, winner) ?? (lead === 0 ? "Tie" : "House")}
      {winner && <small> by {formatCount(Math.abs(lead))}</small>}
    </>
  );
  return { value: lead, shown, href, className: "turned" };
}

interface Props {
  /** All but the method. */
  settings: Settings;
  /** The leads with no setting, which the build worked out. */
  plain: (Lead | null)[][];
}

/** Every election under every method, with the scenario's other settings. */
export function LeadTables({ settings, plain }: Props): ReactNode {
  const censuses = useCensuses();
  const { elections } = useElections(settings.divide !== undefined);
  const start = useMemo(
    () => (elections && Object.keys(settings).length > 0 ? () => leadsByMethod(censuses, elections, settings) : null),
    [censuses, elections, settings],
  );
  const worked = useSteps(start);
  const leads = start ? worked : plain;
  if (!leads || !elections) return <p className="working hint">Working through every method…</p>;
  const rows = whatIf({ censuses, elections }).elections.map(({ event, year, history }, row): TableRow => {
    const applying = applicableSettings(censusOf({ censuses, projection: null }, event), settings, event);
    const label = `${year} ${nameOf(event, event.winner)}${event.decidedBy === "house" ? " (House)" : ""}`;
    return {
      cells: [
        { value: label, href: electionAddress(year) },
        { value: presidentsLead(event, history), shown: formatSigned(presidentsLead(event, history)) },
        ...COUNTINGS.map((counting, column) =>
          leadCell(event, at(leads, column)[row] ?? null, electionAddress(year, { ...applying, ...counting.settings })),
        ),
      ],
    };
  });
  const turned = rows.filter((_, row) => leads.some((column) => Array.isArray(column[row])));
  const common = {
    grid: true,
    note: leads.flat().includes(null) ? `${NOTE} ${UNANSWERED}` : NOTE,
    source: SOURCE,
    columns: COLUMNS,
  };
  return (
    <>
      <DataTable
        id="turned"
        title={`The elections that turn in any column${conditions(settings)}`}
        rows={turned}
        {...common}
      />
      <Fold title={`All ${rows.length} elections under every method`}>
        <DataTable
          id="table"
          title={`Every election under every method${conditions(settings)}`}
          rows={rows}
          {...common}
        />
      </Fold>
    </>
  );
}
