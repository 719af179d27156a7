"use client";

import { type ReactNode, useMemo } from "react";
import { RuleControls } from "@/app/_controls/RuleControls";
import { useCensuses } from "@/app/_data/record/censuses";
import { useElections } from "@/app/_data/record/elections";
import { useRule } from "@/app/_data/record/use-rule";
import { Heading } from "@/app/_frame/Heading";
import { Related } from "@/app/_frame/Related";
import { Notes } from "@/app/_parts/Notes";
import { AfterPaint, Rested } from "@/app/_state/pace";
import { useSettings } from "@/app/_state/query";
import { useStable } from "@/app/_state/use-stable";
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
import { electionAddress, formatQuery, STORIES } from "@/lib/publish";
import type { ElectionsProps } from "@/lib/publish/kinds/all-history";
import { ElectionTiles } from "./ElectionTiles";
import { LeadTables } from "./LeadTables";

export function ElectionsView({ figures: { leads } }: ElectionsProps): ReactNode {
  const settings = useSettings();
  const { elections, wait: loading } = useElections(settings.divide !== undefined);
  const { result, error, asked, wait } = useRule({ censuses: useCensuses(), elections }, settings, { wait: loading });
  const others = useStable({ ...result.settings, method: undefined });
  const tables = useMemo(() => <LeadTables settings={others} plain={leads} />, [others, leads]);
  const years = result.elections.map(({ year }) => year);
  const ruled = hasRule(result);
  const finding = ruled ? whatIfFinding(result) : (wait ?? turnedElectionsFinding(years, leads));
  return (
    <>
      <div className="explorer">
        <Heading kicker="Elections" title={error ? NO_RESULT : finding}>
          {error?.message ?? electorsNote(asked, ruled || wait ? "" : senateNote(years, leads))}
        </Heading>
        <div className="explorer-lead">
          <AfterPaint>{!wait && <ElectionTiles result={result} fragile={turnedByMethod(years, leads)} />}</AfterPaint>
          <Notes notes={whatIfNotes(result)} />
        </div>
        <RuleControls settings={settings} error={error} />
      </div>
      <Rested>{!wait && tables}</Rested>
      <Related
        stories={STORIES.filter((entry) => entry.elections.length > 0)}
        more={[
          ...(elections ?? [])
            .filter(({ census }) => census === null)
            .map(({ year }): [string, string] => [`Why ${year} cannot be recounted`, electionAddress(year)]),
          ["Houses and votes too", `what-if.html${formatQuery(result.settings)}`],
          ["Download the recounts", "downloads/elections.csv"],
        ]}
      />
    </>
  );
}
