import { greatest, sum } from "d3-array";
import { at } from "../../apportion";
import {
  attempt,
  capitalise,
  counted,
  formatNumber,
  largestFirst,
  namesOf,
  runScenario,
  type Scenario,
  type StateBar,
  type StateResult,
  scenarioSubject,
  signpostsOf,
  stateIn,
  toneOf,
  workingOf,
} from "../../history";
import { sizeSlider, sizesAround } from "./sizes";
import { readSeats, type Step } from "./step";

/** The states that gain, or lose, as the House grows from one scenario to the next. */
const changing = (before: Scenario | undefined, { states }: Scenario, sign: number): StateResult[] =>
  states.filter(({ seats }, unit) => before && Math.sign(seats - at(before.states, unit).seats) === sign);

function growthWords(before: Scenario, after: Scenario): string {
  const [gainers, losers] = [changing(before, after, 1), changing(before, after, -1)];
  if (losers.length === 0) return `The new seat goes to ${namesOf(gainers)}.`;
  return `${capitalise(namesOf(losers))} ${losers.length > 1 ? "each lose" : "loses"} a seat, though the House has grown.`;
}

/** Whole seats first, and the spare ones to the largest remainders. A larger House can cost a state a seat. */
export const remaindersStep: Step = {
  id: "remainders",
  name: "Remainders",
  key: "seats",
  kinds: ["remainder"],
  prepare(census, settings) {
    const opening = runScenario(census, settings);
    const runAt = (house: number): Scenario => runScenario(census, { ...settings, house });
    const runs = sizesAround(opening).flatMap((house) => attempt(() => runAt(house)).value ?? []);
    const [min, max] = [at(runs, 0).house, at(runs, runs.length - 1).house];
    const losses = runs.flatMap((run, index) =>
      changing(runs[index - 1], run, -1).map(({ code }) => ({ code, house: run.house })),
    );
    const { code: followed } =
      losses.find(({ house }) => house > opening.house) ??
      losses.at(-1) ??
      greatest(opening.states, ({ population }) => population) ??
      at(opening.states, 0);
    const { name: followedName } = stateIn(opening, followed);
    const points = runs.map((run): [number, number] => [run.house, stateIn(run, followed).seats]);
    const bands = losses
      .filter(({ code }) => code === followed)
      .map(({ house }, index) => ({
        from: house,
        to: house + 1,
        tone: "loss" as const,
        label: index === 0 ? `${followedName} loses one at ${formatNumber(house)}` : undefined,
      }));

    return (position) => {
      const house = readSeats(position, opening.states.length) ?? opening.house;
      const scenario = runAt(house);
      const before = position === undefined ? undefined : attempt(() => runAt(house - 1)).value;
      const working = workingOf(scenario);
      const signpostOf = signpostsOf(scenario, working);
      const bars = working.rows.map((row, unit): StateBar => {
        const { code, name, population, quotient, whole, seats, roundedUp, byMinimum } = row;
        const change = seats - (before?.states[unit]?.seats ?? seats);
        const mark = byMinimum ? null : (signpostOf(whole + 1) ?? whole) - whole;
        const [passed, next] = roundedUp && mark !== null ? [[mark], null] : [[], mark];
        const label = byMinimum
          ? `${formatNumber(quotient, 2)}, raised to 1`
          : `${whole} + ${formatNumber(quotient - whole, working.decimals)}`;
        const bar = {
          code,
          name,
          population,
          length: byMinimum ? 0 : quotient - whole,
          room: 1,
          passed,
          next,
          label,
          seats,
        };
        return { ...bar, change, tone: toneOf(change) };
      });
      const wholes = sum(working.rows, ({ whole }) => Math.max(1, whole));
      const byRemainder = working.kind === "remainder";
      return {
        scenario,
        headline: {
          title: byRemainder
            ? "Or give the spare seats to the largest remainders"
            : "Or rank the states for the spare seats",
          standfirst: `Each state gets the whole part of its share, and ${byRemainder ? "the largest fractions" : "those first in line"} take the rest. Oddly, adding a seat can cost a state one.`,
        },
        title: `Remainders${before ? ", and what the last seat added changes" : ""}: ${scenarioSubject(scenario)}`,
        howToRead:
          "Each bar is the remainder: the fraction at the end of a state’s exact share. A dot is a spare seat, won.",
        dial: {
          ...sizeSlider(house, min, max),
          chart: {
            title: `${followedName}’s seats${losses.length > 0 ? ", as the House grows" : ". No state loses one at these sizes"}`,
            points,
            height: stateIn(scenario, followed).seats,
            bands,
          },
        },
        score: {
          label: "Seats in the House",
          value: house,
          unit: "seats",
          tone: changing(before, scenario, -1).length > 0 ? "loss" : undefined,
          verdict: before
            ? growthWords(before, scenario)
            : `The whole parts leave ${counted(house - wholes, "spare seat")}. Now add a seat.`,
        },
        moves: [
          { label: "One fewer", to: Math.max(min, house - 1) },
          { label: "Add a seat", to: house >= max ? house : house + 1 },
        ],
        bars: largestFirst(bars),
      };
    };
  },
};
