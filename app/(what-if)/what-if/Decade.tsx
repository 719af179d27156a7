import { type ReactNode, useMemo } from "react";
import { useCensuses } from "@/app/_data/record/censuses";
import { CensusMap, EnactedMap } from "@/app/_maps/CensusMap";
import { Link } from "@/app/_parts/Link";
import { at } from "@/lib/apportion";
import { findAct, finding, runScenario, shareFinding, type Timeline, type WhatIf } from "@/lib/history";
import { pageOfTurn } from "./TurnList";

/** One census under the rule: its map, and what turns on its seats. */
export function Decade({ result, timeline, index }: { result: WhatIf; timeline: Timeline; index: number }): ReactNode {
  const census = at(useCensuses(), index);
  const { year, settings, method, error } = at(result.censuses, index);
  const scenario = useMemo(() => method && !error && runScenario(census, settings), [census, settings, method, error]);
  const share = timeline.measure === "share";
  const turns = timeline.turns.filter((turn) => turn.census === year);
  const told = scenario ? (share ? shareFinding : finding)(scenario) : "The enacted seats stand.";
  return (
    <div className="decade-view">
      {scenario ? <CensusMap scenario={scenario} views={1} /> : <EnactedMap census={census} act={findAct(census)} />}
      <div className="decade-words">
        <h2>The census of {year}</h2>
        <p>{error ?? told}</p>
        {turns.length > 0 && (
          <ul>
            {turns.map((turn) => (
              <li key={turn.id}>
                <strong>{turn.year}</strong> <Link to={pageOfTurn(turn)}>{turn.line}</Link>
              </li>
            ))}
          </ul>
        )}
        <p>
          <Link to={`census-${year}`} query={method ? { method: method.id } : {}}>
            Open {year}, state by state
          </Link>
        </p>
      </div>
    </div>
  );
}
