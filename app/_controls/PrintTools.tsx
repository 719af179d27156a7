import type { ReactNode } from "react";
import { setQuery } from "../_state/query";
import { useQueryKey } from "../_state/scenario";
import { Choice } from "./Choice";

const OPTIONS = [
  { value: "show", label: "Included" },
  { value: "hide", label: "Left out" },
];

export const useAnswersShown = (): boolean => useQueryKey("answers") !== "hide";

/** A handout's choices and its Print button. What is on screen is what prints, and the address keeps the choice. */
export function PrintTools({ label, children }: { label: string; children?: ReactNode }): ReactNode {
  const shown = useAnswersShown();
  return (
    <div className="print-tools needs-script">
      {children}
      <Choice
        label={label}
        options={OPTIONS}
        value={shown ? "show" : "hide"}
        onChange={(value) => setQuery({ answers: value === "hide" ? value : null })}
      />
      <button type="button" className="primary" onClick={() => window.print()}>
        Print {shown ? "with" : "without"} answers
      </button>
    </div>
  );
}
