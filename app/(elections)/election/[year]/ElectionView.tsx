"use client";

import { type ReactNode, useMemo } from "react";
import { ScenarioControls } from "@/app/_controls/ScenarioControls";
import { AsRecorded } from "@/app/_figures/DependsOn";
import { SizeStrip } from "@/app/_figures/SizeStrip";
import { TallyBar } from "@/app/_figures/TallyBar";
import { TieNotices } from "@/app/_figures/TieNotices";
import { Explorer } from "@/app/_frame/Explorer";
import { Heading } from "@/app/_frame/Heading";
import { Related } from "@/app/_frame/Related";
import { ElectionMap } from "@/app/_maps/ElectionMap";
import { Notes } from "@/app/_parts/Notes";
import { useSettings } from "@/app/_state/scenario";
import { METHODS } from "@/lib/apportion";
import {
  attempt,
  type Census,
  countNote,
  NO_RESULT,
  recount,
  recountNotes,
  verdict,
  verdictContext,
} from "@/lib/history";
import { type ElectionProps, storiesAbout } from "@/lib/publish";
import { Assumptions } from "./Assumptions";
import { ElectionStepper, WhatHappened } from "./ElectionParts";
import { FewestVoters } from "./FewestVoters";
import { NoRecount } from "./NoRecount";
import { DivisionTable, MethodTable } from "./OutcomeTables";
import { StateTable } from "./StateTable";

function Recounted({ election, census, years, congresses }: ElectionProps & { census: Census }): ReactNode {
  const settings = useSettings();
  const { value: result, error } = useMemo(
    () => attempt(() => recount(election, census, settings)),
    [election, census, settings],
  );
  const shown = useMemo(() => result ?? recount(election, census), [result, election, census]);
  const method = result?.method?.id;
  return (
    <Explorer
      error={error}
      heading={
        <Heading
          kicker={<ElectionStepper election={election} years={years} />}
          title={result ? verdict(result) : NO_RESULT}
        >
          {result ? verdictContext(result) : `${error.message} The figures below show history alone.`}
        </Heading>
      }
      lead={
        <>
          <TieNotices ties={result?.ties} />
          <TallyBar result={shown} />
          <ElectionMap result={shown} />
        </>
      }
      controls={<ScenarioControls election={election} census={census} result={result} error={error} />}
      details={
        <>
          {result && <Notes notes={[...recountNotes(result), countNote(result.plan)]} />}
          {result?.divide && <DivisionTable result={result} />}
          {result && <FewestVoters result={result} />}
          {result && <StateTable result={result} />}
          <SizeStrip election={election} census={census} house={result?.house} enacted={!result?.method} />
          {result && <MethodTable result={result} />}
          <AsRecorded>
            <WhatHappened election={election} />
          </AsRecorded>
          {result && <Assumptions result={result} />}
        </>
      }
      below={
        <Related
          stories={storiesAbout("elections", election.year)}
          censuses={[census.year]}
          congresses={congresses}
          methods={METHODS.filter(({ id }) => id === method).map(({ id }) => id)}
          more={[
            { label: "Every election", to: "elections" },
            { label: "The seats behind this count", to: `census-${census.year}`, query: { method } },
          ]}
        />
      }
    />
  );
}

export function ElectionView({ census, ...props }: ElectionProps): ReactNode {
  return census ? <Recounted {...props} census={census} /> : <NoRecount {...props} />;
}
