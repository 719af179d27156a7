"use client";

import { type ReactNode, useMemo } from "react";
import { useCensusIndex } from "@/app/_controls/Scrubber";
import { useCensuses } from "@/app/_data/record/censuses";
import { TieNotices } from "@/app/_figures/TieNotices";
import { Explorer } from "@/app/_frame/Explorer";
import { ScenarioContext, useScenario, useSettings } from "@/app/_state/scenario";
import { useStable } from "@/app/_state/use-stable";
import { at } from "@/lib/apportion";
import {
  type Attempt,
  attempt,
  type Census,
  noResultHeadline,
  ScenarioError,
  scopeOf,
  withProjection,
} from "@/lib/history";
import { type HowProps, readScenario } from "@/lib/publish";
import { type Frame, type Step, settingsFor, stepOf } from "@/lib/teach/explainer";
import { Examples } from "./Examples";
import { HowSentence } from "./HowSentence";
import { SeatAtStake } from "./SeatAtStake";
import { StepButtons, StepNumbers } from "./StepButtons";
import { StepPicture } from "./StepPicture";

function useFrame(step: Step, census: Census): Attempt<Frame> {
  const [{ query }, asked] = [useScenario(), useSettings()];
  const { value: settings, error } = attempt(() => settingsFor(step, census, asked));
  const fixed = useStable({ ...settings, [step.key]: undefined });
  const prepared = useMemo(() => attempt(() => step.prepare(census, fixed)), [step, census, fixed]);
  if (error) return { error };
  const { value: frameAt } = prepared;
  if (!frameAt) return { error: prepared.error };
  return attempt(() => frameAt(step.key === "method" ? String(settings.method) : query[step.key]));
}

function Explainer({ census, censuses, problem }: { census: Census; censuses: Census[]; problem?: string }): ReactNode {
  const step = stepOf(useScenario().query);
  const attempted = useFrame(step, census);
  const { value: frame, error } = problem ? { value: undefined, error: new ScenarioError(null, problem) } : attempted;
  return (
    <Explorer
      className="explainer"
      kicker={<StepNumbers step={step} census={census} />}
      headline={frame?.headline ?? noResultHeadline(error as ScenarioError)}
      controls={<HowSentence {...{ step, census, censuses, error }} scenario={frame?.scenario} />}
      aside={
        <>
          {frame && step.id === "signposts" && <SeatAtStake census={census} method={frame.scenario.method} />}
          <TieNotices ties={frame?.scenario.ties} />
          <Examples step={step} />
          <StepButtons step={step} census={census} scenario={frame?.scenario} />
        </>
      }
      picture={frame && <StepPicture key={step.id} step={step} frame={frame} />}
      immediate
    />
  );
}

/** The census is a key of this page, so the scope of its settings is known only once the address is read. */
export function HowView({ projection }: HowProps): ReactNode {
  const recorded = useCensuses();
  const censuses = useMemo(() => withProjection({ censuses: recorded, projection }), [recorded, projection]);
  const years = censuses.map(({ year }) => year);
  const { index, problem } = useCensusIndex(years, at(years, 0));
  const census = at(censuses, index);
  const { page, query } = useScenario();
  const scoped = useMemo(
    () => readScenario({ ...page, scope: scopeOf("census", census) }, query),
    [page, census, query],
  );
  return (
    <ScenarioContext.Provider value={scoped}>
      <Explainer census={census} censuses={censuses} problem={problem} />
    </ScenarioContext.Provider>
  );
}
