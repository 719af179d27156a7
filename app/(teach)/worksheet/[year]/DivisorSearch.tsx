import { range } from "d3-array";
import { type ReactNode, useId, useState } from "react";
import { StateBars } from "@/app/_figures/StateBars";
import { decimalPhrase, formatNumber, quotientBars, workingOf } from "@/lib/history";
import type { Trial } from "@/lib/teach";

const TRIES_ON_PAPER = 6;
const TRIES_SHOWN = 5;

interface Props {
  trials: Trial[];
  /** The divisor that the student's table is worked on, once one has been found. */
  used: number | null;
  onTry(text: string): void;
}

/** On screen, each guess is answered and drawn. On paper, there is a table in which to log them. */
export function DivisorSearch({ trials, used, onTry }: Props): ReactNode {
  const id = useId();
  const [draft, setDraft] = useState("");
  function submit(): void {
    if (draft.trim()) onTry(draft.trim());
  }
  const { run: latest, text: latestText } = trials.at(-1) ?? {};
  const logged = trials.filter(({ run }) => run).slice(-TRIES_ON_PAPER);
  const log = (label: string, entry: (trial: Trial) => string): ReactNode => (
    <tr>
      <th scope="row">{label}</th>
      {range(TRIES_ON_PAPER).map((column) => (
        <td key={column}>{logged[column] && entry(logged[column])}</td>
      ))}
    </tr>
  );
  return (
    <section className="divisor-search">
      <div className="needs-script">
        <p className="button-row">
          <label htmlFor={id}>
            <strong>Divisor to try</strong>
          </label>
          <input
            id={id}
            type="text"
            inputMode="decimal"
            autoComplete="off"
            maxLength={16}
            size={10}
            value={draft}
            onChange={({ target }) => setDraft(target.value)}
            onKeyDown={({ key }) => key === "Enter" && submit()}
          />
          <button type="button" className="primary" onClick={submit}>
            Try it
          </button>
        </p>
        <ol reversed start={trials.length} aria-live="polite" aria-label="Your tries, the latest first">
          {[...trials.entries()]
            .slice(-TRIES_SHOWN)
            .reverse()
            .map(([number, { text, divisor, outcome }]) => (
              <li key={number} className={divisor ? "works" : undefined}>
                {text} {outcome}
              </li>
            ))}
        </ol>
      </div>
      {latest && (
        <div className="picture needs-script">
          <p className="small">
            Each bar is a state’s people ÷ {latestText}, and each signpost that it passes is a seat.
          </p>
          <StateBars bars={quotientBars(latest, workingOf(latest))} unlabelled />
        </div>
      )}
      <table className="on-paper">
        <tbody>
          {log("Divisor tried", ({ text }) => text)}
          {log("Seats in all", ({ run }) => formatNumber(run?.house ?? 0))}
        </tbody>
      </table>
      <p className={used ? undefined : "on-paper"}>
        <strong>Divisor used in the table:</strong> {used && decimalPhrase(used)}
      </p>
    </section>
  );
}
