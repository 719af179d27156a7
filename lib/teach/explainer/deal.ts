import { max, rollup } from "d3-array";
import { at } from "../../apportion";
import {
  formatNumber,
  largestFirst,
  placeName,
  runScenario,
  type SeatInOrder,
  type StateBar,
  scenarioSubject,
  seatOrder,
} from "../../history";
import { nthSeat, readSeats, type Step } from "./step";
import { ticksBetween } from "./ticks";

function dealingWords(last: SeatInOrder | undefined, next: SeatInOrder, done: boolean): string {
  if (!last) return `Every state starts with one. ${next.name} is next.`;
  if (last.priority === next.priority && done) return `${last.name} and ${next.name} tie for the last seat.`;
  return done
    ? `The last goes to ${last.name}, with ${next.name} next.`
    : `${last.name} takes its ${nthSeat(last.unitSeat)}. ${last.code === next.code ? "It is next again" : `${next.name} is next`}.`;
}

/** The seats dealt one at a time, each to the highest average. */
export const dealStep: Step = {
  id: "deal",
  name: "Seat by seat",
  key: "seats",
  kinds: ["divisor", "quota"],
  plays: true,
  prepare(census, settings) {
    const scenario = runScenario(census, settings);
    const { house, states, method } = scenario;
    const order = seatOrder(scenario, 1, house + 1);
    // The first averages are many times the last, so the chart has their logarithms.
    const points = order.map(({ houseSeat, priority }): [number, number] => [houseSeat - 1, Math.log(priority)]);

    return (position) => {
      const seats = readSeats(position, states.length, house) ?? states.length;
      const dealt = order.slice(0, seats - states.length);
      const [last, next] = [dealt.at(-1), at(order, dealt.length)];
      const won = rollup(
        dealt,
        ({ length }) => length,
        ({ code }) => code,
      );
      const bars = states.map(({ code, name, population }): StateBar => {
        const held = 1 + (won.get(code) ?? 0);
        const average = population / (method.rule?.signpost(held) ?? 1);
        const bar = { code, name, population, length: average, room: 0, passed: [], next: null, seats: held };
        return {
          ...bar,
          label: `${formatNumber(average)}${code === next.code ? ", next" : ""}`,
          ...(code === last?.code && { tone: "gain", change: 1 }),
          leads: code === next.code,
        };
      });
      // The scale holds until the longest bar has halved, so that a winner's bar is seen to shrink.
      const first = at(order, 0).priority;
      const room = first / 2 ** Math.floor(Math.log2(first / (max(bars, ({ length }) => length) ?? first)));
      const signpost = Number(method.rule?.signpost(next.unitSeat - 1).toFixed(3));
      return {
        scenario,
        headline:
          method.kind === "quota"
            ? {
                title: "Deal the seats one at a time, with a limit",
                standfirst:
                  "Each seat goes to the highest average, among the states that hold less than their exact share of the House with that seat added.",
              }
            : {
                title: "Or deal the seats one at a time",
                standfirst:
                  "Each seat goes to the state with the longest bar, which then shrinks. This ends at the same seats as the divisor, with no search.",
              },
        title: `${formatNumber(seats)} of ${formatNumber(house)} seats dealt: ${scenarioSubject(scenario)}`,
        howToRead: `Each bar is a state’s average: its people ÷ the signpost of its next seat. For ${placeName(next)} that signpost is ${signpost}.`,
        dial: {
          label: "Seats dealt",
          shown: formatNumber(seats),
          min: states.length,
          max: house,
          value: seats,
          ticks: ticksBetween(states.length, house),
          chart: { title: "The average that wins the next seat", points, height: Math.log(next.priority) },
        },
        score: {
          label: "Seats dealt",
          value: seats,
          outOf: house,
          tone: seats === house ? "gain" : undefined,
          verdict: dealingWords(last, next, seats === house),
        },
        moves: [
          { label: "Back", to: Math.max(states.length, seats - 1) },
          { label: "Deal one", to: Math.min(house, seats + 1) },
        ],
        bars: largestFirst(bars.map((bar) => ({ ...bar, room }))),
      };
    };
  },
};
