import type { ReactNode } from "react";
import { censusSource, quotientBars, type Scenario, scenarioSubject, signpostsNote, type Working } from "@/lib/history";
import { Picture } from "./Picture";
import { StateBars } from "./StateBars";

/** How a method came to every state's seats. */
export function QuotientPicture({
  id,
  scenario,
  working,
}: {
  id: string;
  scenario: Scenario;
  working: Working;
}): ReactNode {
  return (
    <Picture
      id={id}
      title={`Every state’s bar, ${scenarioSubject(scenario)}`}
      note={signpostsNote(scenario, working)}
      source={censusSource(scenario.plan.census, scenario.plan.count)}
    >
      <StateBars bars={quotientBars(scenario, working)} />
    </Picture>
  );
}
