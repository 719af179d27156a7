import type { ReactNode } from "react";
import { readsKey } from "@/lib/publish";
import { usePage } from "../_state/page-context";
import { setQuery } from "../_state/query";
import { useQueryKey } from "../_state/scenario";
import { Choice } from "./Choice";

const OPTIONS = [
  { value: "show", label: "Included" },
  { value: "hide", label: "Left out" },
];

/** The pages of a student's copy of a lesson do not read the key that would show the answers. */
const useHasAnswers = (): boolean => readsKey(usePage().page, "answers");

export function useAnswersShown(): boolean {
  const [has, asked] = [useHasAnswers(), useQueryKey("answers")];
  return has && asked !== "hide";
}

/** A handout's choices and its Print button. What is on screen is what prints, and the address keeps the choice. */
export function PrintTools({ label, children }: { label: string; children?: ReactNode }): ReactNode {
  const [has, shown] = [useHasAnswers(), useAnswersShown()];
  return (
    <div className="print-tools needs-script">
      {children}
      {has && (
        <Choice
          label={label}
          options={OPTIONS}
          value={shown ? "show" : "hide"}
          onChange={(value) => setQuery({ answers: value === "hide" ? value : null })}
        />
      )}
      <button type="button" className="primary" onClick={() => window.print()}>
        Print{has && ` ${shown ? "with" : "without"} answers`}
      </button>
    </div>
  );
}
