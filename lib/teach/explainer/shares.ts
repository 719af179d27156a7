import { least, sum } from "d3-array";
import { apportionByDivisor, at } from "../../apportion";
import {
  barOf,
  conditions,
  formatNumber,
  largestFirst,
  namesIn,
  ONE_SEAT_EACH,
  runScenario,
  type StateBar,
} from "../../history";
import { sizeSlider, sizesAround } from "./sizes";
import { readSeats, type Step, surplusWords } from "./step";

function roundingNote({ length, seats }: StateBar): string {
  if (length < 0.5) return "Raised to 1, as every state gets a seat";
  return seats === length ? "Needs no rounding" : `Rounds ${seats > length ? "up" : "down"} to ${seats}`;
}

/** Exact shares, each rounded to the nearest seat. */
export const sharesStep: Step = {
  id: "shares",
  name: "Exact shares",
  key: "seats",
  kinds: [],
  prepare(census, settings) {
    const exactAt = (house = settings.house) => runScenario(census, { ...settings, method: "exact", house });
    const opening = exactAt();
    const { weights } = opening.plan;
    const roundedAt = (house: number): number[] =>
      apportionByDivisor(weights, `${sum(weights)}/${house}`, "webster", ONE_SEAT_EACH).seats;
    const sizes = sizesAround(opening);
    const [min, max] = [at(sizes, 0), at(sizes, sizes.length - 1)];
    const points = sizes.map((house): [number, number] => [house, sum(roundedAt(house)) - house]);
    const misses = points.flatMap(([house, surplus]) => (surplus === 0 ? [] : house));

    return (position) => {
      const house = readSeats(position, weights.length) ?? opening.house;
      const scenario = exactAt(house);
      const seats = roundedAt(house);
      const surplus = sum(seats) - house;
      const bars = largestFirst(
        scenario.states.map((state, unit) => ({
          ...barOf(state, state.quota, at(seats, unit), (seat) => seat - 0.5),
          room: (state.quota * Math.max(max, house)) / house + 1,
        })),
      );
      const example = ({ code }: StateBar): boolean => code === bars.at(-1)?.code;
      const nextMiss = misses.find((size) => size > house) ?? least(misses);
      return {
        scenario,
        headline: {
          title: "Seats come whole, but fair shares do not",
          standfirst:
            "After each census, the states share the House’s seats by population. Round each state’s exact share, and the total can miss. Try other sizes.",
        },
        title: `Each state’s share, rounded to the nearest seat: ${census.year}${conditions(scenario.parsed, namesIn(census))}`,
        howToRead: `Each bar is a state’s exact share of ${formatNumber(house)} seats in ${census.year}. One dot, one seat, earned at ½, 1½, 2½…`,
        dial: {
          ...sizeSlider(house, min, max),
          chart: {
            title: `Rounding misses at ${misses.length} of these ${sizes.length} sizes`,
            points,
            height: surplus,
            target: { height: 0, label: "Adds up" },
          },
        },
        score: {
          label: "Seats, once rounded",
          value: sum(seats),
          outOf: house,
          tone: surplus === 0 ? "gain" : "loss",
          verdict: surplus === 0 ? "It happens to add up." : `${surplusWords(surplus)} Rounding alone will not do.`,
        },
        moves: nextMiss === undefined ? [] : [{ label: "Find a size that misses", to: nextMiss }],
        bars: bars.map((bar) => (example(bar) ? { ...bar, note: roundingNote(bar) } : bar)),
      };
    };
  },
};
