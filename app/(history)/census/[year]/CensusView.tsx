"use client";

import { type ReactNode, useMemo } from "react";
import { ScenarioControls } from "@/app/_controls/ScenarioControls";
import { AsRecorded } from "@/app/_figures/DependsOn";
import { Explorer } from "@/app/_frame/Explorer";
import { Heading } from "@/app/_frame/Heading";
import { EnactedMap } from "@/app/_maps/CensusMap";
import { Notes } from "@/app/_parts/Notes";
import { Term } from "@/app/_parts/Term";
import { useSettings } from "@/app/_state/scenario";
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
  setsOnlyMethod,
  sharingNote,
} from "@/lib/history";
import type { CensusProps } from "@/lib/publish";
import { Caveat, CensusRelated, CensusStepper } from "./CensusParts";
import { SideBySide } from "./SideBySide";
import { SmallMaps } from "./SmallMaps";
import { WhatCongressDid } from "./WhatCongressDid";

interface Runs {
  scenarios: Scenario[];
  refused: { name: string; error?: ScenarioError }[];
}

function everyMethod(census: Census, settings: Settings): Runs {
  const runs = METHODS.map(({ id, name }) => ({
    name,
    ...attempt(() => runScenario(census, { ...settings, method: id })),
  }));
  return { scenarios: runs.flatMap(({ value }) => value ?? []), refused: runs.filter(({ error }) => error) };
}

export function CensusView(props: CensusProps): ReactNode {
  const { census, enacted } = props;
  const settings = useSettings();
  const { scenarios, refused } = useMemo(() => everyMethod(census, settings), [census, settings]);
  const history = useMemo(
    () =>
      enacted && (
        <AsRecorded>
          <WhatCongressDid census={census} enacted={enacted} />
        </AsRecorded>
      ),
    [census, enacted],
  );
  const [first] = scenarios;
  const error = first ? undefined : refused[0]?.error;
  const finding = first ? methodsFinding(scenarios) : NO_RESULT;
  // A link to a scenario is headed by that scenario, and any other by what happened.
  const opensWithHistory = enacted && first && setsOnlyMethod(first.parsed);
  return (
    <>
      <Heading
        kicker={<CensusStepper {...props} />}
        before={opensWithHistory ? undefined : enacted?.finding}
        title={opensWithHistory ? enacted.finding : finding}
      >
        {first ? sharingNote(first) : error?.message}
      </Heading>
      {history}
      <Explorer
        error={error}
        heading={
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
        }
        lead={
          <>
            {first && refused.length > 0 && (
              <p className="notice">
                {listOf(refused.map(({ name }) => name))}: left out. {refused[0]?.error?.message}
              </p>
            )}
            {first ? (
              <SmallMaps census={census} scenarios={scenarios} />
            ) : (
              <EnactedMap census={census} act={findAct(census)} />
            )}
          </>
        }
        controls={
          <ScenarioControls census={census} result={settings.ratio === undefined ? first : undefined} error={error} />
        }
        below={
          <>
            <Notes notes={[first ? countNote(first.plan) : ""]} />
            <Caveat census={census} />
            {first && <SideBySide census={census} scenarios={scenarios} />}
            <CensusRelated {...props} scenario={first} />
          </>
        }
      />
    </>
  );
}
