import { least, range, sum } from "d3-array";
import { at, DEBATED_METHODS, type Method, resolveMethod } from "../../apportion";
import {
  allocate,
  type Census,
  capitalise,
  divisorOf,
  formatNumber,
  namesOf,
  type Place,
  quotientBars,
  runScenario,
  type Scenario,
  type Settings,
  type StateBar,
  scenarioSubject,
  spell,
  toneOf,
  workingOf,
} from "../../history";
import { firstSignposts } from "./divisor";
import { nthSeat, type Step } from "./step";

/** The slider counts hundredths of the way from one whole number to the next. */
const END = 100;
const NAMED: Record<number, string> = { 0: "adams", [END / 2]: "webster", [END]: "jefferson" };
const methodAt = (hundredths: number): string => NAMED[hundredths] ?? `stationary:${hundredths / END}`;
const positionOf = ({ rule }: Method): number => Math.round(END * ((rule?.signpost(1) ?? 1) - 1));

/** The divisor methods that Congress debated, from the earliest signposts to the latest. */
export const CLASSIC_METHODS = DEBATED_METHODS.filter(({ kind }) => kind === "divisor").toSorted(
  (a, b) => positionOf(a) - positionOf(b),
);

const MOST_NAMED = 2;

function passingWords({ states }: Scenario): string {
  const [losers, gainers] = [states.filter(({ change }) => change < 0), states.filter(({ change }) => change > 0)];
  if (gainers.length === 0) return "None yet. Drag right.";
  const named = (places: Place[], size: string): string =>
    places.length > MOST_NAMED ? `${spell(places.length)} ${size} states` : namesOf(places);
  return `From ${named(losers, "smaller")} to ${named(gainers, "larger")}.`;
}

const againstAdams = (census: Census, settings: Settings, method: Settings["method"]): Scenario =>
  runScenario(census, { ...settings, method, compare: "adams" });

/** The smallest state that has a seat under Adams's method and not under Jefferson's, at that seat under each method. */
export function seatAtStake(
  census: Census,
  settings: Settings,
): { title: string; seat: number; ways: { method: Method; bar: StateBar; signpost: number }[] } | undefined {
  const losers = againstAdams(census, settings, "jefferson").states.filter(({ change }) => change < 0);
  const state = least(losers, ({ population }) => population);
  if (!state) return;
  const seat = state.baseline;
  const ways = CLASSIC_METHODS.flatMap((method) => {
    const scenario = againstAdams(census, settings, method.id);
    return quotientBars(scenario, workingOf(scenario))
      .filter(({ code }) => code === state.code)
      .map((bar) => ({ method, bar, signpost: method.rule?.signpost(seat - 1) ?? 0 }));
  });
  return { title: `${state.name}’s ${nthSeat(seat)}`, seat, ways };
}

/** The signposts slide from Adams's to Jefferson's, and the divisor is found afresh at each place. */
export const signpostsStep: Step = {
  id: "signposts",
  name: "The signposts",
  key: "method",
  kinds: ["divisor"],
  prepare(census, settings) {
    const last = againstAdams(census, settings, "jefferson");
    const points = range(END + 1).map((hundredths): [number, number] => {
      const { seats } = allocate(last.plan, resolveMethod(methodAt(hundredths)));
      return [hundredths, sum(last.states, ({ baseline }, unit) => Math.max(0, at(seats, unit) - baseline))];
    });
    const smallestDivisor = workingOf(last).divisor;
    const moves = points.flatMap(([hundredths, moved]) =>
      moved > (points[hundredths - 1]?.[1] ?? 0) ? hundredths : [],
    );

    return (method) => {
      const scenario = againstAdams(census, settings, method);
      const working = workingOf(scenario);
      const value = positionOf(scenario.method);
      function compared(bar: StateBar): StateBar {
        const unit = scenario.states.findIndex(({ code }) => code === bar.code);
        const { change, baseline } = at(scenario.states, unit);
        const signpost = formatNumber(scenario.method.rule?.signpost(baseline - 1) ?? 0, 2);
        const note = `${change < 0 ? `Misses the signpost at ${signpost}, and loses` : `Passes the signpost at ${signpost}, and keeps`} its ${nthSeat(baseline)}`;
        const room = bar.population / smallestDivisor + 1;
        return { ...bar, room, change, tone: toneOf(change), ...(at(last.states, unit).change < 0 && { note }) };
      }
      return {
        scenario,
        headline: {
          title: "Move the signposts, and seats pass to larger states",
          standfirst:
            "A method is a choice of where the signposts stand. Later signposts need a smaller divisor, which stretches the longest bars most.",
        },
        title: `Signposts and seats, against Adams’s method: ${scenarioSubject(runScenario(census, { ...settings, method }))}`,
        howToRead: `Each bar is people ÷ ${divisorOf(working)}, the divisor that now gives ${formatNumber(sum(scenario.states, ({ seats }) => seats))} seats. Colour marks a change from Adams’s method.`,
        dial: {
          label: "Signposts",
          shown: `at ${firstSignposts(scenario)}`,
          min: 0,
          max: END,
          value,
          spell: methodAt,
          ticks: Object.entries(NAMED).map(([hundredths, id]) => [Number(hundredths), capitalise(id)]),
          chart: { title: "Each step up is a seat that changes hands", points, height: scenario.seatsMoved },
        },
        score: {
          label: "Seats, against Adams’s method",
          value: scenario.seatsMoved,
          unit: "moved",
          verdict: moves.length > 0 ? passingWords(scenario) : "No seat moves here, wherever the signposts stand.",
        },
        moves: [
          { label: "Earlier", to: (moves.findLast((move) => move <= value) ?? 1) - 1 },
          { label: "Later", to: moves.find((move) => move > value) ?? END },
        ],
        bars: quotientBars(scenario, working).map(compared),
      };
    };
  },
};
