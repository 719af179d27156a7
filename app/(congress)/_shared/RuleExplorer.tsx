import type { ReactNode } from "react";
import { ScenarioControls } from "@/app/_controls/ScenarioControls";
import { useRule } from "@/app/_data/record/use-rule";
import { Explorer } from "@/app/_frame/Explorer";
import { Heading } from "@/app/_frame/Heading";
import { Related } from "@/app/_frame/Related";
import { Notes } from "@/app/_parts/Notes";
import {
  firmnessNote,
  hasRule,
  NO_RESULT,
  type RecordPart,
  ruleCountNote,
  ruleNotes,
  rulePhrase,
  type WhatIf,
  whatIfFinding,
} from "@/lib/history";
import { STORIES, type Story } from "@/lib/publish";

export interface RuleFigureProps {
  result: WhatIf;
  /** The rule in words, for a title. Empty where the enacted seats stand. */
  rule: string;
}

interface Props {
  record: RecordPart;
  kind: "congresses" | "rollCalls";
  kicker: string;
  /** The headline while no rule is chosen. */
  historyFinding(result: WhatIf): string;
  turnedNote(result: WhatIf): string;
  caveat: string;
  Chart(props: RuleFigureProps): ReactNode;
  Table(props: RuleFigureProps): ReactNode;
  other: { label: string; to: string };
}

/** Every Congress, or every vote, under one rule: its finding, one picture and its table. */
export function RuleExplorer({ record, kind, Chart, Table, other, ...words }: Props): ReactNode {
  const { result, error } = useRule(record);
  const rule = hasRule(result) ? rulePhrase(result) : "";
  const notes = rule ? ruleNotes(result, [kind]) : [];
  const context = rule
    ? `${words.turnedNote(result)} ${firmnessNote(result, [kind])}`.trim()
    : "Choose a rule to see which of them another apportionment would have turned.";
  return (
    <Explorer
      error={error}
      heading={
        <Heading
          kicker={words.kicker}
          title={error ? NO_RESULT : rule ? whatIfFinding(result, [kind]) : words.historyFinding(result)}
        >
          {error ? `${error.message} The figures below show history alone.` : context}
        </Heading>
      }
      lead={
        <>
          <Chart result={result} rule={rule} />
          <Notes notes={[words.caveat, ...notes, ruleCountNote(record.censuses, result)]} />
        </>
      }
      controls={<ScenarioControls error={error} />}
      details={<Table result={result} rule={rule} />}
      below={
        <Related
          stories={STORIES.filter((entry: Story) => entry[kind])}
          more={[other, { label: "This rule through all of history", to: "what-if" }]}
        />
      }
    />
  );
}
