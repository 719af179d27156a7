import type { ReactNode } from "react";
import { seatsCell } from "@/app/_figures/cells";
import { DataTable } from "@/app/_figures/DataTable";
import type { Cell } from "@/app/_figures/table-types";
import { changesIn, type Shift, seatsIn } from "./suppositions";

interface Props {
  title: string;
  note: string;
  labels: [before: string, after: string];
  methods: { hamilton: Shift; webster: Shift };
  /** States to show whether or not they change. */
  always: string[];
}

/** A paradox of Hamilton's method, beside a divisor method that is free of it. */
export function SupposedTable({
  title,
  note,
  labels: [first, second],
  methods: { hamilton, webster },
  always,
}: Props): ReactNode {
  const moved = [hamilton, webster]
    .flatMap(changesIn)
    .filter(({ change }) => change !== 0)
    .map(({ code }) => code);
  const shown = [...new Set([...always, ...moved])].flatMap((code) =>
    hamilton.after.filter((state) => state.code === code),
  );
  // One cell on the page, so that both methods fit side by side on a phone; two in the CSV.
  const pair = ({ before, after }: Shift, code: string): Cell[] => {
    const [then, now] = [seatsIn(before, code), seatsIn(after, code)];
    return [then, { ...seatsCell(now, now - then), shown: `${then} → ${now}` }];
  };
  return (
    <DataTable
      id="table"
      title={title}
      note={note}
      columns={[
        { label: "State" },
        ...["Hamilton", "Webster"].flatMap((name) => [{ label: `${name}, ${first}`, csvOnly: true }, { label: name }]),
        { label: `Quota, ${first}`, decimals: 3 },
        { label: `Quota, ${second}`, decimals: 3 },
      ]}
      rows={shown.map(({ code, name, quota }) => ({
        state: code,
        cells: [
          name,
          ...pair(hamilton, code),
          ...pair(webster, code),
          hamilton.before.find((state) => state.code === code)?.quota ?? null,
          quota,
        ],
      }))}
    />
  );
}
