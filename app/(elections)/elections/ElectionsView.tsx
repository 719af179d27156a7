"use client";

import type { ReactNode } from "react";
import { ScenarioControls } from "@/app/_controls/ScenarioControls";
import { useCensuses } from "@/app/_data/record/censuses";
import { useElections } from "@/app/_data/record/elections";
import { useRule } from "@/app/_data/record/use-rule";
import { DependsOn } from "@/app/_figures/DependsOn";
import { Explorer } from "@/app/_frame/Explorer";
import { Heading } from "@/app/_frame/Heading";
import { Related } from "@/app/_frame/Related";
import { Notes } from "@/app/_parts/Notes";
import {
  electorsNote,
  hasRule,
  NO_RESULT,
  senateNote,
  turnedByMethod,
  turnedElectionsFinding,
  whatIfFinding,
  whatIfNotes,
} from "@/lib/history";
import { STORIES } from "@/lib/publish";
import type { ElectionsProps } from "@/lib/publish/kinds/all-history";
import { ElectionTiles } from "./ElectionTiles";
import { LeadTables } from "./LeadTables";

export function ElectionsView({ figures: { leads } }: ElectionsProps): ReactNode {
  const elections = useElections();
  const { result, error } = useRule({ censuses: useCensuses(), elections });
  const years = result.elections.map(({ year }) => year);
  const ruled = hasRule(result);
  const finding = ruled ? whatIfFinding(result) : turnedElectionsFinding(years, leads);
  return (
    <Explorer
      error={error}
      heading={
        <Heading kicker="Elections" title={error ? NO_RESULT : finding}>
          {error?.message ?? electorsNote(result.parsed, ruled ? "" : senateNote(years, leads))}
        </Heading>
      }
      lead={
        <>
          <ElectionTiles result={result} fragile={turnedByMethod(years, leads)} />
          <Notes notes={whatIfNotes(result)} />
        </>
      }
      controls={<ScenarioControls error={error} />}
      below={
        <>
          <DependsOn except={["method"]}>
            <LeadTables rule={result} plain={leads} />
          </DependsOn>
          <Related
            stories={STORIES.filter((entry) => entry.elections.length > 0)}
            more={[
              ...elections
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
