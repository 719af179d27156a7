import { least, range, sum } from "d3-array";
import { at, DEBATED_METHODS, type Method, resolveMethod } from "../../apportion";
import {
  allocate,
  type Census,
  divisorOf,
  formatNumber,
  namesOf,
  type Place,
  quotientBars,
  runScenario,
  type Scenario,
  type Settings,
  type StateBar,
  type StateResult,
  scenarioSubject,
  spell,
  stateIn,
  toneOf,
  workingOf,
} from "../../history";
import { firstSignposts } from "./divisor";
import { nthSeat, type Step } from "./step";

/** The slider counts hundredths of the way from one whole number to the next. */
const END = 100;
const MIDDLE = END / 2;
const NAMED: Record<number, string> = { 0: "adams", [MIDDLE]: "webster", [END]: "jefferson" };
const methodAt = (hundredths: number): string => NAMED[hundredths] ?? `stationary:${hundredths / END}`;
const positionOf = ({ rule }: Method): number => Math.round(END * ((rule?.signpost(1) ?? 1) - 1));

/** The divisor methods that Congress debated, from the earliest signposts to the latest. */
export const CLASSIC_METHODS = DEBATED_METHODS.filter(({ kind }) => kind === "divisor").toSorted(
  (a, b) => positionOf(a) - positionOf(b),
);

const MOST_NAMED = 2;

function passingWords({ states, method }: Scenario): string {
  const [losers, gainers] = [states.filter(({ change }) => change < 0), states.filter(({ change }) => change > 0)];
  if (gainers.length === 0) return "None yet. Drag either way.";
  const [from, to] = positionOf(method) >= MIDDLE ? ["smaller", "larger"] : ["larger", "smaller"];
  const named = (places: Place[], size: string): string =>
    places.length > MOST_NAMED ? `${spell(places.length)} ${size} states` : namesOf(places);
  return `From ${named(losers, from)} to ${named(gainers, to)}.`;
}

const againstWebster = (census: Census, settings: Settings, method: Settings["method"]): Scenario =>
  runScenario(census, { ...settings, method, compare: "webster" });

/** How a small state stands to the signpost of a seat that it could win or lose. */
function standingNote({ rule }: Method, { seats, baseline }: StateResult, canLose: boolean): string {
  const seat = seats > baseline ? seats : baseline + Number(!canLose);
  const signpost = `the signpost at ${formatNumber(rule?.signpost(seat - 1) ?? 0, 2)}`;
  if (seats >= seat) return `Passes ${signpost}, and ${seat > baseline ? "gains" : "keeps"} its ${nthSeat(seat)}`;
  return `Misses ${signpost}, ${seat > baseline ? "for a" : "and loses its"} ${nthSeat(seat)}`;
}

/** The smallest state that has a seat under Adams's method and not under Jefferson's, at that seat under each method. */
export function seatAtStake(
  census: Census,
  settings: Settings,
): { title: string; seat: number; ways: { method: Method; bar: StateBar; signpost: number }[] } | undefined {
  const { states } = runScenario(census, { ...settings, method: "jefferson", compare: "adams" });
  const losers = states.filter(({ change }) => change < 0);
  const state = least(losers, ({ population }) => population);
  if (!state) return;
  const seat = state.baseline;
  const ways = CLASSIC_METHODS.flatMap((method) => {
    const scenario = runScenario(census, { ...settings, method: method.id });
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
    const [first, last] = [againstWebster(census, settings, "adams"), againstWebster(census, settings, "jefferson")];
    const points = range(END + 1).map((hundredths): [number, number] => {
      const { seats } = allocate(last.plan, resolveMethod(methodAt(hundredths)));
      const moved = sum(last.states, ({ baseline }, unit) => Math.max(0, at(seats, unit) - baseline));
      return [hundredths, hundredths < MIDDLE ? -moved : moved];
    });
    const smallestDivisor = workingOf(last).divisor;
    const moves = points.flatMap(([hundredths, moved]) =>
      moved > (points[hundredths - 1]?.[1] ?? moved) ? hundredths : [],
    );

    return (method) => {
      const scenario = againstWebster(census, settings, method);
      const working = workingOf(scenario);
      const value = positionOf(scenario.method);
      const bars = quotientBars(scenario, working).map((bar): StateBar => {
        const [state, latest] = [stateIn(scenario, bar.code), stateIn(last, bar.code)];
        const atStake = stateIn(first, bar.code).seats > latest.seats;
        const note = atStake ? standingNote(scenario.method, state, latest.change < 0) : undefined;
        const { change } = state;
        return { ...bar, room: bar.population / smallestDivisor + 1, change, tone: toneOf(change), note };
      });
      const smallest = bars.findLast(({ note }) => note);
      return {
        scenario,
        headline: {
          title: "Move the signposts, and seats change hands",
          standfirst:
            "A method is a choice of signposts: where to round up. Late ones favour large states, since a smaller divisor then stretches long bars most.",
        },
        title: `Signposts, and seats moved from Webster’s: ${scenarioSubject(scenario)}`,
        howToRead: `Each bar is people ÷ ${divisorOf(working)}, the divisor that now gives ${formatNumber(scenario.house)} seats.`,
        spotlight: smallest && `${smallest.name} is at ${smallest.label}. ${smallest.note}.`,
        dial: {
          label: "Signposts",
          shown: `at ${firstSignposts(scenario)}`,
          min: 0,
          max: END,
          value,
          spell: methodAt,
          ticks: [
            [0, "Adams: up"],
            [MIDDLE, "Webster: nearest"],
            [END, "Jefferson: down"],
          ],
          chart: {
            title: "At each step up, a larger state takes a seat",
            points,
            height: Math.sign(value - MIDDLE) * scenario.seatsMoved,
          },
        },
        score: {
          label: "Seats, against Webster’s method",
          value: scenario.seatsMoved,
          unit: "moved",
          verdict: moves.length > 0 ? passingWords(scenario) : "No seat moves here, wherever the signposts stand.",
        },
        moves: [
          { label: "Prior change", to: (moves.findLast((move) => move <= value) ?? 1) - 1 },
          { label: "Next change", to: moves.find((move) => move > value) ?? END },
        ],
        bars,
      };
    };
  },
};
