import { sum } from "d3-array";
import type { Effect } from "@/app/_controls/Options";
import { type Census, ENACTED, formatNumber, isResized, runScenario, type Scenario } from "@/lib/history";

/** What a menu says of each choice: the seats that it moves, or in a House of another size the share. */
export function censusEffect(census: Census, shown: Scenario | undefined, method?: string): Effect {
  return {
    heading: shown && isResized(shown) ? "Seats’ worth moved" : "Seats moved",
    of(settings) {
      if (settings.method === ENACTED) return "";
      const scenario = runScenario(census, { method, ...settings });
      if (scenario.house !== shown?.house && isResized(scenario)) return `${formatNumber(scenario.house)} seats`;
      return Number(sum(scenario.states, ({ shareChange }) => Math.max(0, shareChange)).toFixed(6));
    },
  };
}
