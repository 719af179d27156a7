"use client";

import { type ReactNode, useMemo } from "react";
import type { Effect } from "@/app/_controls/Options";
import { ScenarioSentence } from "@/app/_controls/ScenarioSentence";
import { AsRecorded } from "@/app/_figures/DependsOn";
import { SizeStrip } from "@/app/_figures/SizeStrip";
import { TallyBar } from "@/app/_figures/TallyBar";
import { TieNotices } from "@/app/_figures/TieNotices";
import { Explorer } from "@/app/_frame/Explorer";
import { Related } from "@/app/_frame/Related";
import { ElectionMap } from "@/app/_maps/ElectionMap";
import { Notes } from "@/app/_parts/Notes";
import { useSettings } from "@/app/_state/scenario";
import { METHODS } from "@/lib/apportion";
import {
  attempt,
  type Census,
  countNote,
  electionEffect,
  electionHeadline,
  noResultHeadline,
  recount,
  recountNotes,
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
  const effect: Effect = { heading: "Result", of: (choice) => electionEffect(recount(election, census, choice)) };
  return (
    <Explorer
      error={error}
      kicker={<ElectionStepper election={election} years={years} />}
      headline={result ? electionHeadline(result) : noResultHeadline(error)}
      controls={<ScenarioSentence election={election} census={census} result={result} error={error} effect={effect} />}
      aside={
        <>
          <TallyBar result={shown} />
          <TieNotices ties={result?.ties} />
        </>
      }
      picture={<ElectionMap result={shown} />}
      why={<SizeStrip election={election} census={census} house={result?.house} enacted={!result?.method} />}
      details={
        <>
          <div className="pair">
            <section>
              {result && <h2>State by state</h2>}
              {result && <Notes notes={[...recountNotes(result), countNote(result.plan)]} />}
              {result && <StateTable result={result} />}
              {result && <FewestVoters result={result} />}
              <AsRecorded>
                <WhatHappened election={election} />
              </AsRecorded>
            </section>
            <section>
              {result && <h2>Under every method</h2>}
              {result?.divide && <DivisionTable result={result} />}
              {result && <MethodTable result={result} />}
            </section>
          </div>{" "}
          {result && <Assumptions result={result} />}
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
        </>
      }
    />
  );
}

export function ElectionView({ census, ...props }: ElectionProps): ReactNode {
  return census ? <Recounted {...props} census={census} /> : <NoRecount {...props} />;
}
