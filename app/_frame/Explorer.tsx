import type { ReactNode } from "react";
import type { ScenarioError } from "@/lib/history";
import { ControlPanel } from "../_controls/ControlPanel";
import { NoResultContext } from "../_state/scenario";
import { Deferred } from "./Deferred";

interface Props {
  className?: string;
  heading: ReactNode;
  /** The main picture. */
  lead: ReactNode;
  controls: ReactNode;
  /** Tables and notes beside the controls, and then whatever spans the page. */
  details?: ReactNode;
  below?: ReactNode;
  /** Why the scenario has no result. */
  error?: ScenarioError;
}

/** The layout of every page that answers to controls. The heading and the controls answer at once, and the rest follows. */
export function Explorer({ className = "", heading, lead, controls, details, below, error }: Props): ReactNode {
  const deferred = (part: ReactNode, followsSlider = false): ReactNode => (
    <Deferred followsSlider={followsSlider}>
      <NoResultContext.Provider value={error}>{part}</NoResultContext.Provider>
    </Deferred>
  );
  return (
    <>
      <div className={`${controls ? "explorer" : "column"} ${className}`.trim()}>
        {heading}
        <div className="explorer-lead">{deferred(lead, true)}</div>
        {controls && <ControlPanel>{controls}</ControlPanel>}
        {details && <div className="explorer-rest">{deferred(details)}</div>}
      </div>
      {deferred(below)}
    </>
  );
}
