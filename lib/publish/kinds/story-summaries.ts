import { mean, sum } from "d3-array";
import {
  type Atlas,
  asOfEdition,
  bias,
  censusOfCongress,
  correctionsSince,
  findAct,
  findCongress,
  recountRollCall,
  reviseAcross,
  runScenario,
} from "../../history";
import type { StoryNeeds } from "./story-needs";

/** Findings that span the whole record. They are worked out by the build, so that a page need not carry it. */
export interface StorySummaries {
  /** Each census's people and seats. */
  totals: { year: number; people: number; seats: number }[];
  /** A method's bias, averaged over the censuses. */
  leans: { method: string; bias: number }[];
  /** Each roll call before the Civil War, and whether it turns with enslaved people not counted. */
  earlyVotes: { id: string; turns: boolean }[];
}

function summarise(atlas: Atlas, { totals, leans = [], earlyVotes }: StoryNeeds): StorySummaries {
  return {
    totals: (totals ? atlas.censuses : []).map((census) => ({
      year: census.year,
      people: sum(census.states, ({ apportionment }) => apportionment),
      seats: findAct(census).size,
    })),
    leans: leans.map((method) => ({
      method,
      bias: mean(atlas.censuses, (census) => bias(runScenario(census, { method }).states)) ?? 0,
    })),
    earlyVotes: (earlyVotes ? atlas.rollCalls.filter(({ date }) => date < "1861") : []).map((rollCall) => {
      const congress = findCongress(atlas, rollCall.congress);
      const { turns } = recountRollCall(rollCall, congress, censusOfCongress(atlas, congress), { enslaved: 0 });
      return { id: rollCall.id, turns };
    }),
  };
}

export function summariesFor(atlas: Atlas, needs: StoryNeeds): StorySummaries {
  const today = summarise(atlas, needs);
  if (Object.values(today).flat().length === 0) return today;
  return {
    ...today,
    ...reviseAcross(
      atlas.editions,
      today,
      (edition) => summarise(asOfEdition(atlas, edition), needs),
      (edition) => correctionsSince(atlas.censuses, edition),
    ),
  };
}
