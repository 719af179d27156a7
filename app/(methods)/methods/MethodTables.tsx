import { sum } from "d3-array";
import type { ReactNode } from "react";
import { DataTable } from "@/app/_figures/DataTable";
import type { Cell, TableRow } from "@/app/_figures/table-types";
import { at, METHODS } from "@/lib/apportion";
import { type BareCensus, formatBias, type Standing } from "@/lib/teach";

const CENSUS_COLUMNS = [{ label: "Census" }, ...METHODS.map(({ name }) => ({ label: name }))];

const promise = (kept: boolean): Cell =>
  kept ? { value: "Yes", shown: "Never", className: "nil" } : { value: "No", shown: "Possible", className: "loss" };

export function PromisesTable({ censuses }: { censuses: BareCensus[] }): ReactNode {
  return (
    <DataTable
      id="properties"
      title="What can go wrong under each method"
      note="“Never” holds for any populations, unless one seat for each state uses up the seats needed to keep quota. The Alabama paradox is losing a seat as the House grows; the population paradox is losing one to a state that grows more slowly."
      columns={[
        { label: "Method" },
        { label: "Within quota", shown: "Breaks quota", text: true },
        { label: "No Alabama paradox", shown: "Alabama paradox", text: true },
        { label: "No population paradox", shown: "Population paradox", text: true },
        { label: "Censuses credited", shown: "Censuses said to use it" },
        { label: "Rule", prose: true },
      ]}
      rows={METHODS.map(({ id, name, kind, gist }) => ({
        cells: [
          { value: name, link: { to: `method-${id}` } },
          ...[kind !== "divisor", kind !== "remainder", kind === "divisor"].map(promise),
          censuses.filter(({ method }) => method === id).length,
          gist,
        ],
      }))}
    />
  );
}

function censusRows(
  standings: Standing[],
  cell: (result: Standing["years"][number], method: string) => Cell,
): TableRow[] {
  return at(standings, 0).years.map(({ year }, index) => ({
    cells: [
      { value: String(year), link: { to: `census-${year}` } },
      ...standings.map(({ years, method }) => cell(at(years, index), method.id)),
    ],
  }));
}

const biasCell = (bias: number): Cell => ({ value: Number(bias.toFixed(3)), shown: formatBias(bias) });

export function BiasTable({ standings }: { standings: Standing[] }): ReactNode {
  return (
    <DataTable
      id="bias"
      grid
      title="Bias by census, in percent"
      note="Above zero favours small states. The standard error treats the censuses as independent, which they are only roughly."
      columns={CENSUS_COLUMNS}
      rows={[
        ...censusRows(standings, ({ bias }) => biasCell(bias)),
        { className: "total", cells: ["Mean", ...standings.map(({ meanBias }) => biasCell(meanBias))] },
        {
          cells: [
            "Standard error",
            ...standings.map(({ standardError }) => ({ value: standardError, shown: standardError.toFixed(1) })),
          ],
        },
      ]}
    />
  );
}

export function ViolationsTable({ standings }: { standings: Standing[] }): ReactNode {
  return (
    <DataTable
      id="violations"
      grid
      title="States outside their quota"
      note="A state is outside if it gets more than its quota rounded up, or fewer than its quota rounded down."
      columns={CENSUS_COLUMNS}
      rows={[
        ...censusRows(standings, ({ year, outside }, method) =>
          outside.length === 0
            ? { value: 0, className: "nil" }
            : { value: outside.length, className: "loss", link: { to: `census-${year}`, query: { method } } },
        ),
        {
          className: "total",
          cells: ["In all", ...standings.map(({ years }) => sum(years, ({ outside }) => outside.length))],
        },
      ]}
    />
  );
}
