import type { ReactNode } from "react";
import { DIVIDING_METHODS, listedName } from "@/app/_controls/method-options";
import { DataTable } from "@/app/_figures/DataTable";
import { DependsOn } from "@/app/_figures/DependsOn";
import type { FigureWords } from "@/app/_figures/Figure";
import type { TableRow } from "@/app/_figures/table-types";
import { EXACT, METHODS, type Method } from "@/lib/apportion";
import {
  attempt,
  DIVIDE_THRESHOLD,
  divisionsTitle,
  outcomeLabel,
  pledgedNote,
  type Recount,
  recount,
  recountConditions,
} from "@/lib/history";

const MOST_CANDIDATES = 4;

interface Props extends FigureWords {
  result: Recount;
  /** The setting that takes each of the methods in turn. */
  setting: "method" | "divide";
  methods: readonly Method[];
}

function OutcomeTable({ result, setting, methods, ...words }: Props): ReactNode {
  const { election, plan, settings } = result;
  const counts = methods.map(({ id }) =>
    attempt(() => recount(election, plan.census, { ...settings, [setting]: id, compare: undefined })),
  );
  const most = (id: string): number => Math.max(...counts.map(({ value }) => value?.count.votes[id] ?? 0));
  const leading = election.candidates
    .filter(({ id }) => most(id) > 0)
    .sort((a, b) => (result.history.votes[b.id] ?? 0) - (result.history.votes[a.id] ?? 0) || most(b.id) - most(a.id))
    .slice(0, MOST_CANDIDATES);
  const rows = methods.map((each, at): TableRow => {
    const { id: method, name } = each;
    const value = counts[at]?.value;
    const label = {
      value: name,
      shown: listedName(each),
      link: { to: `election-${election.year}`, query: { [setting]: method } },
    };
    if (!value) return { cells: [label, ...leading.map(() => null), "No result"], quiet: true };
    const { count, history, turns } = value;
    const votes = leading.map(({ id }) => ({
      value: count.votes[id] ?? 0,
      className: count.votes[id] === history.votes[id] ? "nil" : undefined,
    }));
    return {
      className: turns ? "turned" : undefined,
      quiet: !turns,
      cells: [label, ...votes, { value: outcomeLabel(value), className: "wrap" }],
    };
  });
  return (
    <DataTable
      {...words}
      columns={[
        { label: "Method" },
        ...leading.map(({ shortName }) => ({ label: shortName })),
        { label: "Winner", text: true },
      ]}
      rows={rows}
      fold={setting === "method" ? "methods, which keep the outcome" : undefined}
    />
  );
}

export function MethodTable({ result }: { result: Recount }): ReactNode {
  return (
    <DependsOn except={["method", "compare", "view", "sizes"]}>
      <OutcomeTable
        id="methods"
        title={`${result.election.year} under every method${recountConditions({ ...result, method: EXACT })}`}
        note={pledgedNote(result)}
        result={result}
        setting="method"
        methods={[...METHODS, EXACT]}
      />
    </DependsOn>
  );
}

export function DivisionTable({ result }: { result: Recount }): ReactNode {
  return (
    <OutcomeTable
      id="divisions"
      title={divisionsTitle(result)}
      note={`The mathematics that shares seats among states here shares electors among candidates. All that round assume a threshold of ${DIVIDE_THRESHOLD}%.`}
      result={result}
      setting="divide"
      methods={DIVIDING_METHODS}
    />
  );
}
