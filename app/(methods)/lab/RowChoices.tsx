import { type ReactNode, useState } from "react";
import { Disclosure } from "@/app/_controls/Disclosure";
import { TextField } from "@/app/_controls/TextField";
import { setQuery } from "@/app/_state/query";
import type { StepsState } from "@/app/_state/use-steps";
import { ROW_CHOICES, type RowChoice, type Table } from "@/lib/input";
import { type Answer, countOf, type LabSettings, listRows, withChoice } from "@/lib/lab";

const MOST_ROWS = 70;
const LABELS: Record<RowChoice, string> = { keep: "Unit", skip: "Set aside", "no-seats": "No seats", exempt: "Exempt" };

interface Props {
  read: StepsState<Table>;
  detailed: Answer | undefined;
  settings: LabSettings;
}

function Rows({ read, detailed, settings }: Props): ReactNode {
  const [wanted, setWanted] = useState("");
  // The list stays, and keeps the focus, while a long table is read again.
  const [table, setTable] = useState(read.value);
  if (!read.progress && table !== read.value) setTable(read.value);
  if (!table) return <p className="hint">The rows are listed once the table can be read.</p>;
  const { rows, more } = listRows(table, wanted, MOST_ROWS);

  function choose(name: string, value: string): void {
    const choice = ROW_CHOICES.find((each) => each === value);
    if (table) setQuery({ ...withChoice(settings, table, [name], choice), check: null });
  }

  return (
    <>
      <p className="hint">
        A row with “No seats” counts toward a threshold and wins nothing. An “Exempt” one passes any threshold.
        {detailed && ` The figures are seats by ${detailed.method.phrase}.`}
      </p>
      {(more || wanted) && <TextField label="Find a row" value={wanted} onCommit={setWanted} />}
      <ul className="lab-rows" id="rows">
        {rows.map(({ name, unit, treatment }) => (
          <li key={name} className={unit === undefined ? "set-aside" : undefined}>
            <span>{name}</span>
            <b>{unit === undefined ? "" : detailed?.allocation.seats[unit]}</b>
            <select
              aria-label={`Treat ${name} as`}
              value={treatment}
              onChange={({ target }) => choose(name, target.value)}
            >
              {Object.entries(LABELS).map(([value, label]) => (
                <option key={value} value={value}>
                  {label}
                </option>
              ))}
              {table.chosen.has(name) && <option value="">Automatic</option>}
            </select>
          </li>
        ))}
      </ul>
      {more && <p className="hint">The first {countOf(rows.length, "row")}. Find any other by its name.</p>}
      {rows.length === 0 && <p className="hint">No row has that in its name.</p>}
    </>
  );
}

export function RowChoices(props: Props): ReactNode {
  const table = props.read.value;
  const inUse = Boolean(
    table && (table.spare.length > 0 || table.chosen.size > 0 || table.rows.some(({ role }) => role)),
  );
  return (
    <Disclosure title="Which rows count" inUse={inUse}>
      <Rows {...props} />
    </Disclosure>
  );
}
