import { greatest, least } from "d3-array";
import { at } from "../../apportion";
import { capitalise, counted, countPlaces, formatCount, formatNumber, namesOf, placeName, spell } from "../format";
import {
  estimateCaveat,
  famousPremise,
  fitStandfirst,
  fitTitle,
  type Headline,
  sentences,
  titleWithPremise,
  wouldOrCould,
} from "../headline";
import { isInForce } from "../lookup";
import { setsOnlyMethod } from "../settings/parse";
import { describeSide, gainsAndLosses, someSeats } from "./changes";
import { checkAct, type Scenario, type StateResult } from "./scenario";
import { baselinePhrase, isResized } from "./wording";

type Words = Omit<Headline, "assumption">;

/** Seats are firm unless they rest on a projection, a survey or the settling of a tie. */
export const censusVerb = ({ plan, parsed, ties }: Scenario): "would" | "could" =>
  wouldOrCould(!plan.census.projected && !estimateCaveat(parsed) && ties.length === 0);

const followsTheLaw = ({ parsed, method, plan }: Scenario): boolean =>
  setsOnlyMethod(parsed) && method.id === plan.act.method;

/** None where the act's own method misses the act, since some of the change is then the method's. */
function premise({ parsed, plan: { census, act } }: Scenario): string | undefined {
  const famous = famousPremise(parsed, act.method);
  return famous && !census.projected && checkAct(census, act)?.atSize.seatsMoved === 0 ? famous : undefined;
}

const against = (scenario: Scenario): string =>
  scenario.plan.census.projected && !scenario.compare
    ? `compared with ${scenario.plan.census.year - 10}`
    : `compared with ${baselinePhrase(scenario)}`;

function unchanged(scenario: Scenario): Words {
  const { method, house, states, plan } = scenario;
  const shared = `${formatNumber(house)} seats among ${countPlaces(states)}`;
  if (followsTheLaw(scenario) && isInForce(plan.act) && !plan.census.projected) {
    return {
      title: fitTitle(
        `${method.phrase} gives the seats that the states really got`,
        "every state gets its actual seats",
      ),
      standfirst: `It shares ${shared} exactly as ${baselinePhrase(scenario)} did. Try another method to see which seats move.`,
    };
  }
  const firm = censusVerb(scenario) === "would";
  return {
    title: titleWithPremise(
      premise(scenario),
      firm ? "no state would gain or lose a seat" : "every state could keep the same seats",
    ),
    standfirst: fitStandfirst(
      `The ${shared} come out the same as under ${baselinePhrase(scenario)}.`,
      `The seats come out the same as under ${baselinePhrase(scenario)}.`,
    ),
  };
}

/** For changes that are fractions: of seats with no rounding, or of weight in a House of another size. */
function fractional(scenario: Scenario, key: "change" | "shareChange"): Words {
  const { states, house, baselineHouse } = scenario;
  const verb = censusVerb(scenario);
  const [most = at(states, 0), fewest = most] = [greatest(states, (s) => s[key]), least(states, (s) => s[key])];
  const sized = `a House of ${formatNumber(house)}, not ${formatNumber(baselineHouse)}`;
  if (most[key] < 1e-9)
    return { title: `Every state ${verb} keep its share of the House`, standfirst: `That is in ${sized}.` };
  const amount = (state: StateResult): string =>
    Math.abs(state[key]) < 0.005 ? "under 0.01" : formatCount(Math.abs(state[key]));
  const [up, down] = [placeName(most), placeName(fewest)];
  const what = key === "change" ? "the most" : "the most weight";
  const seats = amount(most) === "1" ? "seat" : "seats";
  return {
    title: fitTitle(`${up} ${verb} gain ${what}, and ${down} lose the most`, `${up} ${verb} gain ${what}`),
    standfirst:
      key === "change"
        ? fitStandfirst(
            `${capitalise(up)} gains ${amount(most)} ${seats} and ${down} loses ${amount(fewest)}, ${against(scenario)}.`,
          )
        : fitStandfirst(
            `In ${sized}, ${up}’s share grows by the worth of ${amount(most)} ${seats}. ${capitalise(down)}’s shrinks by ${amount(fewest)}.`,
            `${capitalise(up)}’s share grows by the worth of ${amount(most)} ${seats}. ${capitalise(down)}’s shrinks by ${amount(fewest)}.`,
          ),
  };
}

/** "seven states would gain, and none would lose". */
function bothSides(gains: StateResult[], losses: StateResult[], verb: string): string {
  const who = (side: StateResult[]): string => (side.length > 1 ? countPlaces(side) : namesOf(side));
  if (gains.length === 0) return `${who(losses)} ${verb} lose seats, and none gain`;
  return `${who(gains)} ${verb} gain, and ${losses.length > 0 ? who(losses) : "none"} lose`;
}

function resized(scenario: Scenario): Words {
  const { house, baselineHouse, states } = scenario;
  const { gains, losses } = gainsAndLosses(states);
  const [verb, grows] = [censusVerb(scenario), house > baselineHouse];
  const leader = at(grows ? gains : losses, 0);
  const size = `the House ${verb} ${grows ? "grow" : "shrink"} to ${formatNumber(house)} seats`;
  const seats = Math.round(Math.abs(leader.change));
  const whole = Math.abs(leader.change) === seats;
  const lead = `${size}, and ${placeName(leader)} ${grows ? "gain" : "lose"} ${whole ? spell(seats) : "the most"}`;
  const sides = capitalise(bothSides(gains, losses, verb));
  return {
    title: titleWithPremise(premise(scenario), lead, size),
    standfirst: fitStandfirst(
      `${sides}, against ${formatNumber(baselineHouse)} seats under ${baselinePhrase(scenario)}.`,
      `${sides}.`,
    ),
  };
}

function moved(scenario: Scenario): Words {
  const { gains, losses } = gainsAndLosses(scenario.states);
  const [winner, loser] = [at(gains, 0), at(losses, 0)];
  const [up, down, verb] = [placeName(winner), placeName(loser), censusVerb(scenario)];
  const onCourse = scenario.plan.census.projected && followsTheLaw(scenario);
  const inAll = `In all, ${counted(scenario.seatsMoved, "seat")} ${verb} move`;
  const overall = fitStandfirst(
    `${inAll}, ${against(scenario)}: ${bothSides(gains, losses, verb)}.`,
    `${inAll}, ${against(scenario)}.`,
  );
  const [gain, loss] = [someSeats(winner.change), spell(-loser.change)];
  if (onCourse) {
    const course = `${up} is on course to gain ${gain}`;
    return { title: fitTitle(`${course}, ${down} to lose ${loss}`, course), standfirst: overall };
  }
  const opening = premise(scenario);
  if (gains.length === 1 && losses.length === 1) {
    const now = `${capitalise(up)} ${verb} have ${counted(winner.seats, "seat")} and ${down} ${spell(loser.seats)}`;
    return {
      title: titleWithPremise(opening, `${up} ${verb} take ${gain} from ${down}`, `${up} ${verb} gain ${gain}`),
      standfirst: fitStandfirst(`${now}. No other state changes, ${against(scenario)}.`, `${now}.`),
    };
  }
  if (winner.change > 1 && gains.length > 1) {
    const pair = `${up} ${verb} gain ${gain}, and ${down} lose ${loss}`;
    return { title: titleWithPremise(opening, pair, `${up} ${verb} gain ${gain}`), standfirst: overall };
  }
  const lost = [4, 1].map((most) => capitalise(describeSide(losses, verb, most)));
  return {
    title: titleWithPremise(
      opening,
      describeSide(gains, verb, 3),
      describeSide(gains, verb, 1),
      `${counted(scenario.seatsMoved, "seat")} ${verb} move`,
    ),
    standfirst: fitStandfirst(...lost.flatMap((side) => [`${side}, ${against(scenario)}.`, `${side}.`]), overall),
  };
}

function wordsOf(scenario: Scenario, shares: boolean): Words {
  const { states, method, compare } = scenario;
  if (states.every(({ change }) => change === 0)) return unchanged(scenario);
  if (isResized(scenario)) return shares ? fractional(scenario, "shareChange") : resized(scenario);
  return method.kind === "exact" || compare?.kind === "exact" ? fractional(scenario, "change") : moved(scenario);
}

function assumptionOf({ plan: { census }, parsed }: Scenario): string | undefined {
  if (census.projected)
    return `each state keeps gaining or losing people as fast as it has since ${census.year - 10}. This is a projection from estimates, not a count.`;
  if (!estimateCaveat(parsed)) return undefined;
  const what = parsed.count?.startsWith("corrected") ? "miscounts" : "citizens";
  return sentences(
    `the Census Bureau’s survey estimates of ${what} are right.`,
    "They have errors of their own, and have never been used to apportion.",
  );
}

/** `shares` asks for weight in the House in place of seats, where the House changes in size. */
export const censusHeadline = (scenario: Scenario, shares: boolean): Headline => ({
  ...wordsOf(scenario, shares),
  assumption: assumptionOf(scenario),
});
