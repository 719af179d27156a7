import { groups, sort } from "d3-array";
import type { ReactNode } from "react";
import { listedName } from "@/app/_controls/method-options";
import { changeScale } from "@/app/_figures/colours";
import { Picture } from "@/app/_figures/Picture";
import { useShares } from "@/app/_maps/CensusMap";
import { SmallMap } from "@/app/_maps/SmallMap";
import { Link } from "@/app/_parts/Link";
import { at } from "@/lib/apportion";
import { dateOfAct } from "@/lib/geo/period-map";
import {
  baselinePhrase,
  type Census,
  censusSource,
  changeShown,
  changesInBrief,
  conditions,
  distanceLabel,
  editedNote,
  isResized,
  midSentence,
  namesIn,
  type Scenario,
} from "@/lib/history";

/** One map for each apportionment that the methods give, with the methods that agree on it. */
export function MethodGroups({ census, scenarios }: { census: Census; scenarios: Scenario[] }): ReactNode {
  const first = at(scenarios, 0);
  const shares = useShares(scenarios.find(isResized));
  const request = { date: dateOfAct(census, first.plan.act), codes: first.states.map(({ code }) => code) };
  const scale = changeScale(scenarios.flatMap(({ states }) => states.map((state) => changeShown(state, shares))));
  const agreeing = sort(
    groups(scenarios, ({ allocation }) => allocation.seats.join()).map(([, group]) => group),
    (group) => at(group, 0).seatsMoved,
    (group) => -group.length,
  );
  return (
    <Picture
      id="small-maps"
      title={`${census.year}${census.projected ? ", projected" : ""}: each method${midSentence(conditions(first.parsed, namesIn(census)))} against ${baselinePhrase(first)}`}
      note={`Methods that agree share a map.${shares ? " Changes are in share of the House, in seats’ worth." : ""} ${editedNote(first.plan)}`}
      source={censusSource(census, first.plan.count)}
      legend={scale.legend}
    >
      <ul className="method-groups">
        {agreeing.map((group) => {
          const scenario = at(group, 0);
          const changes = Object.fromEntries(scenario.states.map((state) => [state.code, changeShown(state, shares)]));
          return (
            <li key={scenario.method.id}>
              <b>{distanceLabel(scenario)}</b>
              <SmallMap request={request} changes={changes} fill={scale.fill} />
              <p className="gaining">{changesInBrief(scenario, 1, shares)}</p>
              <p className="losing">{changesInBrief(scenario, -1, shares)}</p>
              <p className="agreeing">
                {group.map(({ method }) => (
                  <Link key={method.id} to={`census-${census.year}`} query={{ method: method.id }}>
                    {listedName(method)}
                  </Link>
                ))}
              </p>
            </li>
          );
        })}
      </ul>
    </Picture>
  );
}
