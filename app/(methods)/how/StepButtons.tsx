import type { ReactNode } from "react";
import { Link } from "@/app/_parts/Link";
import { setQuery } from "@/app/_state/query";
import { useScenario } from "@/app/_state/scenario";
import type { Census, Scenario } from "@/lib/history";
import { canShow, openingMethod, STEPS, type Step } from "@/lib/teach/explainer";
import { SLIDERS_AT_REST } from "./HowSentence";

interface Props {
  step: Step;
  census: Census;
}

/** The reader's method goes along where it can. The address always names the one in use, so that a citation does. */
function useStepping(census: Census): (to: Step) => void {
  const { method } = useScenario().parsed;
  return (to) => {
    const kept = canShow(to, method) ? method?.id : openingMethod(to, census);
    setQuery({ ...SLIDERS_AT_REST, step: to.id, method: to.kinds.length > 0 ? kept : null });
  };
}

export function StepNumbers({ step, census }: Props): ReactNode {
  const goTo = useStepping(census);
  return (
    <nav className="step-numbers" aria-label="Steps">
      <span>
        Step {STEPS.indexOf(step) + 1}
        <span className="step-name">: {step.name}</span>
      </span>
      {STEPS.map((each, index) => (
        <button
          key={each.id}
          type="button"
          className="quiet-button needs-script"
          aria-label={`Step ${index + 1}: ${each.name}`}
          aria-current={each === step ? "step" : undefined}
          onClick={() => goTo(each)}
        >
          {index + 1}
        </button>
      ))}
    </nav>
  );
}

export function StepButtons({ step, census, scenario }: Props & { scenario: Scenario | undefined }): ReactNode {
  const goTo = useStepping(census);
  const [before, after] = [STEPS[STEPS.indexOf(step) - 1], STEPS[STEPS.indexOf(step) + 1]];
  function turnTo(other: Step): void {
    goTo(other);
    scrollTo({ top: 0 });
  }
  return (
    <div className="step-buttons needs-script">
      {before && (
        <button type="button" className="quiet-button" onClick={() => turnTo(before)}>
          ‹ {before.name}
        </button>
      )}
      {after ? (
        <button type="button" className="primary" onClick={() => turnTo(after)}>
          Next: {after.name.toLowerCase()} ›
        </button>
      ) : (
        // The slider may have come back to the enacted size, and the address’s own size must not go along.
        <Link
          className="onward"
          to={`census-${census.year}`}
          query={scenario && { house: null, ...scenario.settings, method: scenario.method.id }}
        >
          See these seats on the map
        </Link>
      )}
    </div>
  );
}
