import { greatest, least, sum } from "d3-array";
import { at } from "../../apportion";
import type { Enacted } from "../enacted/apportionments";
import { counted, formatNumber, formatSigned, listOf, spell } from "../format";
import {
  estimateCaveat,
  fitStandfirst,
  fitTitle,
  type Headline,
  isWhole,
  sentences,
  titleWithPremise,
  wouldOrCould,
} from "../headline";
import type { Place } from "../types";
import { ruleOpening } from "../what-if/headline";
import type { StateShift, WhatIf } from "../what-if/what-if";
import { hasRule } from "../what-if/wording";
import { joinedNote, seatsOf } from "./wording";

type State = Place & { admitted: string };

function historyHeadline(history: Enacted[], state: State): Headline {
  const { code, name } = state;
  const held = seatsOf(history, code);
  const [[firstYear, first], [, now]] = [at(held, 0), at(held, held.length - 1)];
  const [peakYear, peak] = greatest(held, ([, seats]) => seats) ?? at(held, 0);
  const joined = joinedNote({ ...state, name: "It" });
  if (held.every(([, seats]) => seats === now))
    return {
      title: `${name} has had ${counted(now, "seat")} after every census since ${firstYear}`,
      standfirst: joined,
    };
  if (peak === now) {
    return {
      title:
        first === now
          ? `${name} has ${counted(now, "seat")}, as it had in ${firstYear}`
          : `${name} grew from ${counted(first, "seat")} in ${firstYear} to ${spell(now)} today`,
      standfirst: `${joined} It first reached ${spell(now)} at the census of ${peakYear}.`,
    };
  }
  const { division } =
    history
      .flatMap(({ year, states }) => (year > peakYear ? states : []))
      .find((each) => each.code === code && each.division?.isParent) ?? {};
  const came = `The peak came at the census of ${peakYear}`;
  return {
    title: `${name} fell from a peak of ${counted(peak, "seat")} to ${spell(now)} today`,
    standfirst: division
      ? `${came}, when it included ${division.other.name}, which took ${counted(division.seats, "seat")} with it on becoming a state.`
      : `${came}. ${joined}`,
  };
}

/** A state at each of its censuses that has an answer, and how many have none. */
function shiftsOf({ censuses }: WhatIf, code: string): { shifts: (StateShift & { year: number })[]; missing: number } {
  const own = censuses.flatMap(({ year, error, skipped, states }) =>
    states
      .filter((state) => state.code === code)
      .map((state) => (error || skipped.includes("house") ? null : { ...state, year })),
  );
  const shifts = own.filter((shift) => shift !== null);
  return { shifts, missing: own.length - shifts.length };
}

function ruleHeadline(result: WhatIf, { code, name }: State): Headline {
  const { shifts, missing } = shiftsOf(result, code);
  if (shifts.length === 0)
    return {
      title: `This rule has no answer for ${name}`,
      standfirst: "None of its censuses can be shared out by it. Try another.",
    };
  const [more, fewer] = [1, -1].map((sign) => shifts.filter(({ shareChange }) => sign * shareChange > 1e-9)) as [
    typeof shifts,
    typeof shifts,
  ];
  const estimated = estimateCaveat(result.parsed) !== undefined;
  const [verb, what] = [`${wouldOrCould(!estimated)} have`, result.resized ? "weight" : "seats"];
  const gaps = missing > 0 && `There is no answer at ${counted(missing, "census", "censuses")}.`;
  const assumption = estimated
    ? "the Census Bureau’s survey estimates are right. They have errors of their own, and have never been used to apportion."
    : undefined;
  const opening = ruleOpening(result);
  if (more.length + fewer.length === 0) {
    const latest = at(shifts, shifts.length - 1);
    return {
      title: titleWithPremise(opening, `${name} ${verb} had the same ${what}`),
      standfirst: sentences(
        `Nothing changes for it at ${shifts.length === 1 ? `the census of ${latest.year}` : `any of ${spell(shifts.length)} censuses`}.`,
        gaps,
      ),
      assumption,
    };
  }
  const [main, other, did, undid] =
    more.length >= fewer.length ? [more, fewer, "gained", "loses"] : [fewer, more, "lost", "gains"];
  const when = main.length === 1 ? `in ${at(main, 0).year}` : `at ${counted(main.length, "census", "censuses")}`;
  const largest = greatest([...main].reverse(), ({ shareChange }) => Math.abs(shareChange)) ?? at(main, 0);
  const one = main.length === 1 && !result.resized && Math.abs(largest.change) === 1;
  const seats = isWhole(largest.seats)
    ? counted(Math.round(largest.seats), "seat")
    : `${formatNumber(largest.seats, 2)} seats`;
  const size = result.censuses.find(({ year }) => year === largest.year);
  const figures =
    result.resized && size
      ? `${seats} of ${formatNumber(size.house)}, not ${spell(largest.enacted)} of ${size.enactedHouse}`
      : `${seats}, not ${spell(largest.enacted)}`;
  const example = `In ${largest.year} the rule gives it ${figures}.`;
  const against =
    other.length > 0 &&
    `It ${undid} ${other.length > 3 ? `at ${counted(other.length, "census", "censuses")}` : `in ${listOf(other.map(({ year }) => year))}`}.`;
  const clause = `${name} ${verb} ${did} ${one ? "a seat" : what} ${when}`;
  return {
    title: titleWithPremise(
      opening,
      other.length > 0 ? `${clause}, and ${did === "lost" ? "gained" : "lost"} at ${spell(other.length)}` : clause,
    ),
    standfirst: fitStandfirst(sentences(example, against, gaps), sentences(example, gaps)),
    assumption,
  };
}

export const stateHeadline = (history: Enacted[], state: State, result: WhatIf): Headline =>
  hasRule(result) ? ruleHeadline(result, state) : historyHeadline(history, state);

/** What a choice would do for a state, summed over its censuses, for a menu. */
export function stateEffect(result: WhatIf, code: string): string {
  const { shifts } = shiftsOf(result, code);
  if (shifts.length === 0) return "No answer";
  if (shifts.every(({ shareChange }) => Math.abs(shareChange) < 1e-9)) return "No change";
  const net = sum(shifts, ({ shareChange }) => shareChange);
  if (Math.abs(net) < 0.05) return "Evens out";
  const amount = formatSigned(net, (value) => formatNumber(value, isWhole(value) ? 0 : 1));
  const one = isWhole(net) && Math.abs(Math.round(net)) === 1;
  return `${amount} ${result.resized ? (one ? "seat’s worth" : "seats’ worth") : one ? "seat" : "seats"}`;
}

/** `net` is a state's seats gained under a method, summed over its censuses. */
export function statesHeadline(states: Place[], net: (code: string, method: string) => number): Headline {
  const favoured = greatest(states, ({ code }) => net(code, "jefferson")) ?? at(states, 0);
  const slighted = least(states, ({ code }) => net(code, "adams")) ?? at(states, 0);
  const [gain, loss] = [net(favoured.code, "jefferson"), -net(slighted.code, "adams")];
  return {
    title: fitTitle(`one way of rounding would have given ${favoured.name} ${counted(gain, "more seat")}`),
    standfirst: `That is Jefferson’s method, summed over all the censuses. Adams’s method would have cost ${slighted === favoured ? "it" : slighted.name} ${counted(loss, "seat")}.`,
  };
}
