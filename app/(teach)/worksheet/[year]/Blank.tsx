import { type ReactNode, useId, useState } from "react";
import { type Expected, mark } from "@/lib/teach";
import type { Entries } from "./use-entries";

export interface Gap {
  /** Unique on the sheet, and read out by screen readers. */
  name: string;
  /** Null until it can be checked. */
  expected: Expected | null;
}

/** A box that is marked when the student leaves it or presses Enter, and not while half typed. */
export function Blank({ gap: { name, expected }, entries }: { gap: Gap; entries: Entries }): ReactNode {
  const id = useId();
  const [typing, setTyping] = useState(false);
  const text = entries.typed[name] ?? "";
  const verdict = typing || !expected ? null : mark(text, expected);
  const unchecked = !typing && !expected && text !== "";
  return (
    <span className={verdict?.right ? "blank right" : "blank"} data-typed={text || undefined}>
      <input
        type="text"
        className="needs-script"
        inputMode={expected && "states" in expected ? undefined : "decimal"}
        autoComplete="off"
        maxLength={200}
        aria-label={name}
        aria-invalid={verdict ? !verdict.right : undefined}
        aria-describedby={id}
        value={text}
        onChange={({ target }) => {
          setTyping(true);
          entries.set(name, target.value);
        }}
        onBlur={() => setTyping(false)}
        onKeyDown={({ key }) => key === "Enter" && setTyping(false)}
      />
      <small id={id} aria-live="polite">
        {unchecked ? "Find a divisor first" : verdict?.words}
      </small>
    </span>
  );
}
