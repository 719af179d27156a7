import { type ReactNode, useDeferredValue } from "react";
import type { ScenarioError } from "@/lib/history";
import { ControlPanel } from "../_controls/ControlPanel";
import { NO_QUERY } from "../_state/query";
import { NoResultContext, ScenarioContext, useScenario } from "../_state/scenario";

interface Props {
  className?: string;
  heading: ReactNode;
  /** The main picture. It changes in the same frame as the heading and the controls. */
  lead: ReactNode;
  controls: ReactNode;
  /** Tables and notes beside the controls, and then whatever spans the page. They follow when there is time. */
  details?: ReactNode;
  below?: ReactNode;
  /** Why the scenario has no result. */
  error?: ScenarioError;
}

/** The layout of every page that answers to controls. */
export function Explorer({ className = "", heading, lead, controls, details, below, error }: Props): ReactNode {
  // The scenario waits with what was drawn from it, so that nothing stands under another scenario's name.
  const latest = { scenario: useScenario(), details, below };
  const deferred = useDeferredValue(latest);
  // On arrival nothing waits, as the page was built for no scenario.
  const shown = deferred.scenario.query === NO_QUERY ? latest : deferred;
  return (
    <NoResultContext.Provider value={error}>
      <div className={`${controls ? "explorer" : "column"} ${className}`.trim()}>
        {heading}
        <div className="explorer-lead">{lead}</div>
        {controls && <ControlPanel>{controls}</ControlPanel>}
        <ScenarioContext.Provider value={shown.scenario}>
          {shown.details && <div className="explorer-rest">{shown.details}</div>}
        </ScenarioContext.Provider>
      </div>
      <ScenarioContext.Provider value={shown.scenario}>{shown.below}</ScenarioContext.Provider>
    </NoResultContext.Provider>
  );
}
