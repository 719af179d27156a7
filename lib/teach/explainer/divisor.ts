import { sum } from "d3-array";
import { at } from "../../apportion";
import {
  decimalPhrase,
  formatNumber,
  MOST_SEATS,
  quotientBars,
  runScenario,
  type Scenario,
  ScenarioError,
  type StateBar,
  scenarioSubject,
  seatOrder,
  stateIn,
  toneOf,
  workingOf,
} from "../../history";
import { rangeInWords, readDivisor, runAtDivisor } from "../divisor-search";
import { type Dial, nthSeat, type Step, surplusWords } from "./step";
import { ticksBetween } from "./ticks";

/** The slider reaches this share of a fitting divisor on either side. */
const REACH = 0.1;
/** A drag that comes within this share of the slider's length of a narrow fit lands on it. */
const PULL = 0.015;

/** "½, 1½, 2½…" */
export function firstSignposts({ method: { rule } }: Scenario): string {
  const spelled = (signpost = 0): string =>
    signpost % 1 === 0.5 ? `${Math.floor(signpost) || ""}½` : String(Number(signpost.toFixed(2)));
  return `${[0, 1, 2].map((held) => spelled(rule?.signpost(held))).join(", ")}…`;
}

/** Divisors are round numbers, but the slider never jumps over the ones that fit, however few they are. */
function settling(fit: number, fits: (divisor: number) => boolean, length: number): Dial["settle"] {
  const unit = 10 ** Math.floor(Math.log10(length / 100));
  return (from, to, dragged) => {
    const round = Number((Math.round(to / unit) * unit).toPrecision(12));
    const reached = dragged ? Math.abs(to - fit) < PULL * length : (from - fit) * (round - fit) < 0 && !fits(from);
    return reached && !fits(round) ? fit : round;
  };
}

/** The seat that a state holds, or lacks, only because the divisor is wrong. */
function turningNote({ population, passed, next, seats }: StateBar, change: number): string {
  return change < 0
    ? `Loses its ${nthSeat(seats)} at a divisor of about ${formatNumber(population / at(passed, seats - 1))}`
    : `Gains its ${nthSeat(seats + 1)} at a divisor of about ${formatNumber(population / (next ?? 1))}`;
}

/** The search for a divisor at which the seats add up. */
export const divisorStep: Step = {
  id: "divisor",
  name: "The divisor",
  key: "divisor",
  kinds: ["divisor"],
  prepare(census, settings) {
    const solved = runScenario(census, settings);
    const { house, states, ties } = solved;
    const { divisor: fit, interval } = workingOf(solved);
    const [min, max] = [fit * (1 - REACH), fit * (1 + REACH)];
    const { low = fit, high = fit } = interval ?? {};
    const fits = (divisor: number): boolean => divisor > low && divisor < high;
    const settle = settling(fit, fits, max - min);
    // A seat is held for as long as the divisor is below its priority.
    const reach = Math.ceil(2 * REACH * house) + states.length;
    const points = seatOrder(solved, Math.max(1, house - reach), house + reach)
      .map(({ priority, houseSeat }): [number, number] => [Math.max(min, priority), houseSeat - 1])
      .filter(([divisor]) => divisor < max)
      .reverse();
    const natural = Number((sum(states, ({ population }) => population) / house).toPrecision(2));
    const opening = natural > min && natural < max && !fits(natural) ? natural : Number((fit * 0.95).toPrecision(3));
    const fitting = ties.length > 0 ? "A tie: none fits" : `Fits ${rangeInWords({ low, high })}`;

    return (position) => {
      const divisor = position === undefined ? opening : readDivisor(position);
      if (!(divisor > 0))
        throw new ScenarioError(null, `The divisor must be a number of people, such as 34,000, not “${position}”.`);
      const tried = runAtDivisor(solved, divisor);
      if (!tried)
        throw new ScenarioError(null, `That divisor is so small that it gives over ${formatNumber(MOST_SEATS)} seats.`);
      const surplus = tried.house - house;
      const shown = decimalPhrase(divisor);
      const advice = ties.length > 0 ? "A tie leaves no divisor that fits." : `Drag ${surplus > 0 ? "right" : "left"}.`;
      return {
        scenario: solved,
        headline: {
          title: "Find the number that makes the seats add up",
          standfirst:
            "Divide each state’s people by one number, the divisor, and round. If the total misses, adjust it. Start from any guess.",
        },
        title: `A divisor of ${shown}: ${scenarioSubject(solved)}`,
        howToRead: `Each bar is people ÷ divisor. It rounds up at signposts: ${firstSignposts(solved)} A dot is one passed, and a seat. A ring is the next.`,
        dial: {
          label: "Divisor",
          shown: `${shown} people per seat`,
          min,
          max,
          value: divisor,
          settle,
          ticks: ticksBetween(min, max),
          chart: {
            title: "Seats fall as the divisor rises",
            points: points.slice(points.findLastIndex(([divisor]) => divisor === min)),
            height: tried.house,
            target: { height: house, label: `${formatNumber(house)} seats` },
            bands: [{ from: low, to: Math.min(max, high), label: fitting, tone: "gain" }],
          },
        },
        score: {
          label: "Seats handed out",
          value: tried.house,
          outOf: house,
          tone: surplus === 0 ? "gain" : "loss",
          verdict: surplus === 0 ? "It fits. These are the states’ seats." : `${surplusWords(surplus)} ${advice}`,
        },
        moves: [{ label: "Solve it for me", to: fit }],
        bars: quotientBars(tried, workingOf(tried)).map((bar) => {
          const change = stateIn(solved, bar.code).seats - bar.seats;
          const room = bar.population / Math.min(min, divisor) + 1;
          return change === 0
            ? { ...bar, room }
            : { ...bar, room, tone: toneOf(change), note: turningNote(bar, change) };
        }),
      };
    };
  },
};
