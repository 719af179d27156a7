"use client";

import { type ReactNode, useMemo } from "react";
import { RecountMethod } from "@/app/_controls/RecountMethod";
import { ScenarioControls } from "@/app/_controls/ScenarioControls";
import { SizeStrip } from "@/app/_figures/SizeStrip";
import { TallyBar } from "@/app/_figures/TallyBar";
import { TieNotices } from "@/app/_figures/TieNotices";
import { Heading } from "@/app/_frame/Heading";
import { Related } from "@/app/_frame/Related";
import { ElectionMap } from "@/app/_maps/ElectionMap";
import { Notes } from "@/app/_parts/Notes";
import { AfterPaint, Rested, useRested } from "@/app/_state/pace";
import { useSettings } from "@/app/_state/query";
import { METHODS } from "@/lib/apportion";
import {
  attempt,
  type Census,
  countNote,
  NO_RESULT,
  recount,
  recountNotes,
  settingsFor,
  verdict,
  verdictContext,
} from "@/lib/history";
import { censusAddress, type ElectionProps, storiesAbout } from "@/lib/publish";
import { Assumptions } from "./Assumptions";
import { ElectionStepper, WhatHappened } from "./ElectionParts";
import { FewestVoters } from "./FewestVoters";
import { NoRecount } from "./NoRecount";
import { DivisionTable, MethodTable } from "./OutcomeTables";
import { StateTable } from "./StateTable";

function Recounted({ election, census, stops, congresses }: ElectionProps & { census: Census }): ReactNode {
  const settings = useSettings();
  const { value: result, error } = useMemo(
    () => attempt(() => recount(election, census, settings)),
    [election, census, settings],
  );
  const shown = useMemo(() => result ?? recount(election, census), [result, election, census]);
  const stripSettings = useRested(settings);
  const method = result?.method?.id;
  return (
    <>
      <div className="explorer">
        <Heading
          kicker={
            <Rested>
              <ElectionStepper election={election} stops={stops} settings={settings} />
            </Rested>
          }
          title={result ? verdict(result) : NO_RESULT}
        >
          {result ? verdictContext(result) : `${error.message} The figures below show history alone.`}
        </Heading>
        <div className="explorer-lead">
          <TieNotices ties={result?.ties} />
          <AfterPaint>
            <TallyBar result={shown} />
            <ElectionMap result={shown} />
          </AfterPaint>
        </div>
        <ScenarioControls election={election} census={census} settings={settings} result={result} error={error}>
          <RecountMethod result={result} settings={settings} />
        </ScenarioControls>
        <div className="explorer-rest">
          {result && <Notes notes={[...recountNotes(result), countNote(result.plan)]} />}
          <Rested>
            {result?.divide && <DivisionTable result={result} />}
            {result && <FewestVoters result={result} />}
            {result && <StateTable result={result} />}
          </Rested>
          <SizeStrip
            election={election}
            census={census}
            settings={stripSettings}
            house={result?.house}
            enacted={!result?.method}
          />
          <Rested>
            {result && <MethodTable result={result} />}
            <WhatHappened election={election} />
            {result && <Assumptions result={result} />}
          </Rested>
        </div>
      </div>
      <Rested>
        <Related
          stories={storiesAbout("elections", election.year)}
          censuses={[census.year]}
          congresses={congresses}
          settings={settings}
          methods={METHODS.filter(({ id }) => id === method).map(({ id }) => id)}
          more={[
            ["Every election", "elections.html"],
            ["The seats behind this count", censusAddress(census.year, { ...settingsFor("census", settings), method })],
          ]}
        />
      </Rested>
    </>
  );
}

export function ElectionView({ census, ...props }: ElectionProps): ReactNode {
  return census ? <Recounted {...props} census={census} /> : <NoRecount {...props} />;
}
