import type { ReactNode } from "react";
import { RuleControls } from "@/app/_controls/RuleControls";
import { useRule } from "@/app/_data/record/use-rule";
import { Heading } from "@/app/_frame/Heading";
import { Related } from "@/app/_frame/Related";
import { Notes } from "@/app/_parts/Notes";
import { AfterPaint, Rested } from "@/app/_state/pace";
import { useSettings } from "@/app/_state/query";
import {
  hasRule,
  NO_RESULT,
  type RecordPart,
  ruleCountNote,
  rulePhrase,
  type WhatIf,
  whatIfFinding,
  whatIfNotes,
} from "@/lib/history";
import { formatQuery, STORIES, type Story } from "@/lib/publish";

export interface RuleFigureProps {
  result: WhatIf;
  /** The rule in words, for a title. Empty where the enacted seats stand. */
  rule: string;
}

interface Props {
  span: RecordPart;
  kind: "congresses" | "rollCalls";
  kicker: string;
  /** The headline while no rule is chosen. */
  historyFinding(result: WhatIf): string;
  turnedNote(result: WhatIf): string;
  caveat: string;
  Chart(props: RuleFigureProps): ReactNode;
  Table(props: RuleFigureProps): ReactNode;
  other: [label: string, page: string];
}

/** Every Congress, or every vote, under one rule: its finding, one picture and its table. */
export function RuleExplorer({ span, kind, Chart, Table, other, ...words }: Props): ReactNode {
  const settings = useSettings();
  const { result, error } = useRule(span, settings);
  const rule = hasRule(result) ? rulePhrase(result) : "";
  const notes = rule ? whatIfNotes(result, [kind]) : [];
  // The first note says whether what turns holds across the range, which belongs with the headline.
  const holds = result[kind].some(({ turns }) => turns) ? notes.splice(0, 1) : [];
  const context = rule
    ? [words.turnedNote(result), ...holds].join(" ").trim()
    : "Choose a rule to see which of them another apportionment would have turned.";
  const query = formatQuery(result.settings);
  return (
    <>
      <div className="explorer">
        <Heading
          kicker={words.kicker}
          title={error ? NO_RESULT : rule ? whatIfFinding(result, [kind]) : words.historyFinding(result)}
        >
          {error ? `${error.message} The figures below show history alone.` : context}
        </Heading>
        <div className="explorer-lead">
          <AfterPaint>
            <Chart result={result} rule={rule} />
          </AfterPaint>
          <Notes notes={[words.caveat, ...notes, ruleCountNote(span.censuses, result)].filter(Boolean)} />
        </div>
        <RuleControls settings={settings} error={error} />
        <div className="explorer-rest">
          <Rested>
            <Table result={result} rule={rule} />
          </Rested>
        </div>
      </div>
      <Related
        stories={STORIES.filter((entry: Story) => entry[kind])}
        more={[
          [other[0], `${other[1]}.html${query}`],
          ["This rule through all of history", `what-if.html${query}`],
        ]}
      />
    </>
  );
}
