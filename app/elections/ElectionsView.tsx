"use client";

import { type ReactNode, useMemo } from "react";
import { NO_RESULT, whatIfFinding, whatIfNotes } from "@/lib/history";
import { electorsNote, methodsFinding, senateNote, turnedByMethod } from "@/lib/history/span/every-method-words";
import { hasRule } from "@/lib/history/span/timeline";
import { CASES, electionAddress, formatQuery } from "@/lib/publish";
import type { ElectionsProps } from "@/lib/publish/kinds/span";
import { RuleControls } from "../_controls/RuleControls";
import { useCensuses } from "../_data/record/censuses";
import { useElections } from "../_data/record/elections";
import { useRule } from "../_data/record/use-rule";
import { Heading } from "../_frame/Heading";
import { Related } from "../_frame/Related";
import { Notes } from "../_parts/Notes";
import { AfterPaint, Rested } from "../_state/pace";
import { useSettings } from "../_state/query";
import { useStable } from "../_state/use-stable";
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
  const finding = ruled ? whatIfFinding(result) : (wait ?? methodsFinding(years, leads));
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
        cases={CASES.filter((entry) => entry.elections.length > 0)}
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
