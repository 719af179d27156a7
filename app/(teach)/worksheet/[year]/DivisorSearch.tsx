import { type ReactNode, useId, useState } from "react";
import type { Trial } from "@/lib/teach";

const TRIES_ON_PAPER = [1, 2, 3, 4, 5, 6];
const TRIES_SHOWN = 5;

/** On screen, each guess is answered. On paper, there is a table in which to log them. */
export function DivisorSearch({ trials, onTry }: { trials: Trial[]; onTry(text: string): void }): ReactNode {
  const id = useId();
  const [draft, setDraft] = useState("");
  function submit(): void {
    if (draft.trim()) onTry(draft.trim());
  }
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
      <table className="on-paper">
        <tbody>
          {["Divisor tried", "Seats in all"].map((label) => (
            <tr key={label}>
              <th scope="row">{label}</th>
              {TRIES_ON_PAPER.map((attempt) => (
                <td key={attempt} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
