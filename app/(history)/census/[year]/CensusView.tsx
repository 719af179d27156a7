"use client";

import { type ReactNode, useCallback, useMemo } from "react";
import { ActChoice } from "@/app/_controls/ActChoice";
import { ControlPanel } from "@/app/_controls/ControlPanel";
import { FurtherSettings } from "@/app/_controls/FurtherSettings";
import { problemsOf } from "@/app/_controls/Problem";
import { ResetButton } from "@/app/_controls/ScenarioControls";
import { SizeControls } from "@/app/_controls/SizeControls";
import { Heading } from "@/app/_frame/Heading";
import { EnactedMap } from "@/app/_maps/CensusMap";
import { Notes } from "@/app/_parts/Notes";
import { Term } from "@/app/_parts/Term";
import { AfterPaint, Rested } from "@/app/_state/pace";
import { useSettings } from "@/app/_state/query";
import { useAnswer } from "@/app/_state/use-steps";
import { METHODS } from "@/lib/apportion";
import {
  attempt,
  type Census,
  countNote,
  findAct,
  listOf,
  methodsFinding,
  NO_RESULT,
  runScenario,
  type Scenario,
  type ScenarioError,
  type Settings,
  sharingNote,
} from "@/lib/history";
import type { CensusProps } from "@/lib/publish";
import { inSteps, type Steps } from "@/lib/steps";
import { Caveat, CensusRelated, CensusStepper } from "./CensusParts";
import { SideBySide } from "./SideBySide";
import { SmallMaps } from "./SmallMaps";
import { WhatCongressDid } from "./WhatCongressDid";

interface Runs {
  settings: Settings;
  scenarios: Scenario[];
  refused: { name: string; error?: ScenarioError }[];
}

function* everyMethod(census: Census, settings: Settings): Steps<Runs> {
  const runs = yield* inSteps(METHODS, ({ id, name }) => ({
    name,
    ...attempt(() => runScenario(census, { ...settings, method: id })),
  }));
  return { settings, scenarios: runs.flatMap(({ value }) => value ?? []), refused: runs.filter(({ error }) => error) };
}

export function CensusView(props: CensusProps): ReactNode {
  const { census, enacted } = props;
  const asked = useSettings();
  const { settings, scenarios, refused } = useAnswer(useCallback(() => everyMethod(census, asked), [census, asked]));
  const history = useMemo(() => enacted && <WhatCongressDid census={census} enacted={enacted} />, [census, enacted]);
  const [first] = scenarios;
  const error = first ? undefined : refused[0]?.error;
  const problemWith = problemsOf(error);
  const finding = first ? methodsFinding(scenarios) : NO_RESULT;
  // A link to a scenario is headed by that scenario, and any other by what happened.
  const opensWithHistory = enacted && Object.keys(settings).length === 0;
  return (
    <>
      <Heading
        kicker={<CensusStepper {...props} settings={settings} />}
        before={opensWithHistory ? undefined : enacted?.finding}
        title={opensWithHistory ? enacted.finding : finding}
      >
        {first ? sharingNote(first) : error?.message}
      </Heading>
      {history}
      <div className="explorer">
        <div>
          {enacted && <h2 id="methods">What it might have done</h2>}
          {enacted && (
            <p className="live-result" aria-live="polite">
              {finding}
            </p>
          )}
          <p className="hint">
            A method is a rule for turning each state’s exact share, its <Term id="quota">quota</Term>, into whole
            seats.
          </p>
        </div>
        <div className="explorer-lead">
          {first && refused.length > 0 && (
            <p className="notice">
              {listOf(refused.map(({ name }) => name))}: left out. {refused[0]?.error?.message}
            </p>
          )}
          <AfterPaint>
            {first ? (
              <SmallMaps census={census} scenarios={scenarios} />
            ) : (
              <EnactedMap census={census} act={findAct(census)} />
            )}
          </AfterPaint>
        </div>
        <ControlPanel>
          <SizeControls
            settings={asked}
            least={census.states.length}
            house={settings === asked && asked.ratio === undefined ? first?.house : undefined}
            problem={problemWith("house")}
          />
          <ActChoice census={census} act={asked.act} problem={problemWith("act")} />
          <FurtherSettings census={census} settings={asked} problemWith={problemWith} />
          <ResetButton />
        </ControlPanel>
      </div>
      <Notes notes={[first ? countNote(first.plan) : ""]} />
      <Caveat census={census} />
      <Rested>
        {first && <SideBySide census={census} scenarios={scenarios} />}
        <CensusRelated {...props} settings={settings} methods={METHODS.map(({ id }) => id)} />
      </Rested>
    </>
  );
}
