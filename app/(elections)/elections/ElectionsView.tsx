"use client";

import type { ReactNode } from "react";
import type { Effect } from "@/app/_controls/Options";
import { Presets } from "@/app/_controls/Presets";
import { ScenarioSentence } from "@/app/_controls/ScenarioSentence";
import { useCensuses } from "@/app/_data/record/censuses";
import { useElections } from "@/app/_data/record/elections";
import { useRule } from "@/app/_data/record/use-rule";
import { DependsOn } from "@/app/_figures/DependsOn";
import { Explorer } from "@/app/_frame/Explorer";
import { Related } from "@/app/_frame/Related";
import { Notes } from "@/app/_parts/Notes";
import {
  electionsHeadline,
  noAnswerNote,
  noResultHeadline,
  ruleNotes,
  turnedByMethod,
  whatIf,
  whatIfEffect,
} from "@/lib/history";
import { STORIES } from "@/lib/publish";
import type { ElectionsProps } from "@/lib/publish/kinds/all-history";
import { ElectionTiles } from "./ElectionTiles";
import { LeadTables } from "./LeadTables";

export function ElectionsView({ figures: { leads } }: ElectionsProps): ReactNode {
  const record = { censuses: useCensuses(), elections: useElections() };
  const { result, error } = useRule(record);
  const years = result.elections.map(({ year }) => year);
  const effect: Effect = { heading: "Elections changed", of: (settings) => whatIfEffect(whatIf(record, settings)) };
  return (
    <Explorer
      error={error}
      kicker="Every presidential election"
      headline={error ? noResultHeadline(error) : electionsHeadline(result, leads)}
      controls={<ScenarioSentence error={error} effect={effect} />}
      aside={<Presets />}
      picture={<ElectionTiles result={result} fragile={turnedByMethod(years, leads)} />}
      details={
        <>
          <Notes notes={[noAnswerNote(result), ...ruleNotes(result)]} />
          <h2>Under every method</h2>
          <DependsOn except={["method"]}>
            <LeadTables rule={result} plain={leads} />
          </DependsOn>
          <Related
            stories={STORIES.filter((entry) => entry.elections.length > 0)}
            more={[
              ...record.elections
                .filter(({ census }) => census === null)
                .map(({ year }) => ({ label: `Why ${year} cannot be recounted`, to: `election-${year}` })),
              { label: "Houses and votes too", to: "what-if" },
              { label: "Download the recounts", to: "downloads/elections.csv" },
            ]}
          />
        </>
      }
    />
  );
}
