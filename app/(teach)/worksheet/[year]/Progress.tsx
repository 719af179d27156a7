import { type ReactNode, useState } from "react";
import { marksSoFar } from "@/lib/teach";
import type { Entries } from "./use-entries";

/** The marks so far, where the answers are kept, and a way to clear them for the next student. */
export function Progress({ right, asked, entries }: { right: number; asked: number; entries: Entries }): ReactNode {
  const [confirming, setConfirming] = useState(false);
  function clear(): void {
    if (confirming) entries.clear();
    setConfirming(!confirming);
  }
  return (
    <p className="marks-so-far needs-script">
      {marksSoFar(right, asked)}{" "}
      {entries.kept && <span className="small">Your work is kept in this browser, and sent nowhere.</span>}{" "}
      {Object.values(entries.typed).some(Boolean) && (
        <button type="button" onClick={clear} onBlur={() => setConfirming(false)}>
          {confirming ? "Press again to clear it all" : "Clear my work"}
        </button>
      )}
    </p>
  );
}
