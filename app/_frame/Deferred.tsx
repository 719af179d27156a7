import { type ReactNode, useDeferredValue, useLayoutEffect, useRef } from "react";
import { NO_QUERY, useSliding } from "../_state/query";
import { ScenarioContext, useScenario } from "../_state/scenario";

interface Props {
  /** It keeps step with a moving slider, where the rest waits until the slider stops. */
  followsSlider?: boolean;
  children: ReactNode;
}

/** Drawn when there is time. The scenario waits with what was drawn from it, so nothing stands under another's name. */
export function Deferred({ followsSlider, children }: Props): ReactNode {
  const latest = { scenario: useScenario(), children };
  const sliding = useSliding();
  const drawn = useRef(latest);
  const deferred = useDeferredValue(sliding && !followsSlider ? drawn.current : latest);
  // On arrival nothing waits, as the page was built for no scenario.
  const shown = deferred.scenario.query === NO_QUERY || (sliding && followsSlider) ? latest : deferred;
  useLayoutEffect(() => {
    drawn.current = shown;
  });
  return <ScenarioContext.Provider value={shown.scenario}>{shown.children}</ScenarioContext.Provider>;
}
