import type { ReactNode } from "react";
import { Fold } from "@/app/_parts/Fold";
import { Term } from "@/app/_parts/Term";

/** `notes` are what is particular to this recount, and come first. */
export function HouseAssumptions({ notes }: { notes: string[] }): ReactNode {
  return (
    <Fold title="How we recount">
      <ul className="steps">
        {notes.filter(Boolean).map((note) => (
          <li key={note}>{note}</li>
        ))}
        <li>
          A state’s delegation gains or loses the seats that the scenario gives it against the{" "}
          <Term id="enacted">enacted</Term> ones. A state admitted since the census keeps its size.
        </li>
        <li>
          Each party, or the yeas, the nays and those not voting, grows or shrinks with its delegation. In truth other
          seats would have meant other districts, and other members.
        </li>
        <li>
          Pictures show whole people, but the count is not rounded: most delegations were split, and rounding them would
          invent results.
        </li>
        <li>
          A majority of the House is more than half the filled seats. A <Term id="roll-call">roll call</Term> needs more
          yeas than nays, or at least twice as many for two-thirds.
        </li>
        <li>
          The range is what would follow if every seat gained or lost by a split delegation went for one side, or
          against it. It shows the extremes, and is not a margin of error.
        </li>
      </ul>
    </Fold>
  );
}
