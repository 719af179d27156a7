import type { ReactNode } from "react";
import { stateCell } from "@/app/_figures/cells";
import { DataTable } from "@/app/_figures/DataTable";
import { Fold } from "@/app/_parts/Fold";
import {
  fewestVoters,
  fewestVotersNote,
  isHistory,
  popularVoteCaveat,
  type Recount,
  recountTitle,
} from "@/lib/history";

/** How close the vote was: the measure by which to judge whether rounding mattered. */
export function FewestVoters({ result }: { result: Recount }): ReactNode {
  const fewest = fewestVoters(result);
  if (!fewest) return null;
  return (
    <div id="fewest-voters">
      <p className="aside">
        <strong>How close {isHistory(result) ? "was it" : "is the recount"}?</strong> {fewestVotersNote(fewest)}
      </p>
      {fewest.states.length > 2 && (
        <Fold title="Where those voters were">
          <DataTable
            id="fewest"
            title={`The fewest voters who could have elected ${fewest.candidate.shortName}, ${recountTitle(result)}`}
            source={popularVoteCaveat(result.election)}
            columns={[{ label: "State" }, { label: "Voters who switch" }, { label: "Electors gained" }]}
            rows={fewest.states.map((state) => ({
              state: state.code,
              cells: [stateCell(state), state.voters, state.electors],
            }))}
          />
        </Fold>
      )}
    </div>
  );
}
