import { type ReactNode, useMemo } from "react";
import { type Answer, briefing, type LabRun, largestUnits } from "@/lib/lab";
import type { Progress } from "@/lib/steps";

const MOST_ECHOED = 6;

interface Props {
  /** How many named rows were set aside. */
  spare: number;
  run: LabRun | undefined;
  detailed: Answer | undefined;
  progress: Progress | undefined;
  fault: Error | undefined;
}

/** On a narrow screen, the result in brief, kept in view while the controls are. Screen readers have the full one. */
export function Echo({ spare, run, detailed, progress, fault }: Props): ReactNode {
  const told = useMemo(() => run && briefing(run, spare), [run, spare]);
  const units = useMemo(() => (detailed ? largestUnits(detailed, MOST_ECHOED) : []), [detailed]);
  // The stylesheet draws the words, so that find-in-page meets them only once.
  return (
    <div className="lab-echo needs-script" aria-hidden="true">
      <p data-text={progress ? `${progress.task}…` : (told ?? fault?.message)} />
      {progress && <progress value={progress.share} />}
      {run && detailed && (
        <div>
          <span data-text={`${detailed.method.name}:`} />
          {units.map((unit) => (
            <span key={unit} data-text={run.names[unit]?.slice(0, 24)} data-seats={detailed.allocation.seats[unit]} />
          ))}
        </div>
      )}
    </div>
  );
}
