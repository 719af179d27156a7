import { type ReactNode, useMemo, useState } from "react";
import { LONGEST_ADDRESS } from "@/app/_state/address";
import { setQuery } from "@/app/_state/query";
import type { OpenedFile, RowChoice, Table } from "@/lib/input";
import { countOf, type LabSettings, setAsideSentences, withChoice } from "@/lib/lab";

const FIRST_LISTED = 6;
const MOST_LISTED = 500;
/** A longer list of names to skip would not fit in an address. */
const MOST_SKIPPED = 60;

interface Props {
  table: Table;
  text: string;
  opened: OpenedFile | undefined;
  settings: LabSettings;
}

/** What was set aside and why, and what to check. It stands above the result. */
export function ReadingReport({ table, text, opened, settings }: Props): ReactNode {
  const [all, setAll] = useState(false);
  const tooLong = useMemo(
    () => text.length > LONGEST_ADDRESS || String(new URLSearchParams({ table: text })).length > LONGEST_ADDRESS,
    [text],
  );
  const listed = useMemo(() => setAsideSentences(table, all ? MOST_LISTED : FIRST_LISTED), [table, all]);
  const count = table.setAside.filter(({ reason }) => reason !== "header").length;
  const doubts = [...table.doubted];
  const notes = [
    ...(opened?.text === text ? opened.notes : []),
    ...table.notes.filter((note) => !table.doubted.has(note)),
    ...(tooLong ? ["This table is too large for a link, so the address holds only the settings."] : []),
  ];
  const choose = (names: string[], choice?: RowChoice): void =>
    setQuery({ ...withChoice(settings, table, names, choice), check: null });
  return (
    <>
      {(count > 0 || notes.length > 0) && (
        <div className="lab-report" id="reading">
          <strong>
            Read {countOf(table.rows.length, "unit")}
            {count > 0 && `, and set aside ${countOf(count, "row")}`}.
          </strong>
          <ul>
            {listed.map(({ sentence, name }) => (
              <li key={sentence}>
                <span>{sentence}</span>
                {name && (
                  <button
                    type="button"
                    className="needs-script"
                    aria-label={`Restore ${name}`}
                    onClick={() => choose([name], "keep")}
                  >
                    Restore
                  </button>
                )}
              </li>
            ))}
            {count > listed.length && (
              <li>
                <span>And {countOf(count - listed.length, "more row")}.</span>
                {!all && (
                  <button type="button" className="needs-script" onClick={() => setAll(true)}>
                    Show them
                  </button>
                )}
              </li>
            )}
            {notes.map((note) => (
              <li key={note}>{note}</li>
            ))}
          </ul>
        </div>
      )}
      {doubts.map(([note, names]) => (
        <p key={note} className="notice lab-doubt">
          <span>{note}</span>
          {names.length <= MOST_SKIPPED && (
            <button type="button" className="needs-script" onClick={() => choose(names, "skip")}>
              Skip {names.length > 1 ? "them" : "it"}
            </button>
          )}
        </p>
      ))}
    </>
  );
}
