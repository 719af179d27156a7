import type { ReactNode } from "react";
import { Presets } from "@/app/_controls/Presets";
import { ScenarioSentence } from "@/app/_controls/ScenarioSentence";
import { useRule } from "@/app/_data/record/use-rule";
import { Explorer } from "@/app/_frame/Explorer";
import { Related } from "@/app/_frame/Related";
import { NoteList } from "@/app/_parts/NoteList";
import {
  type Headline,
  hasRule,
  noResultHeadline,
  type RecordPart,
  ruleCountNote,
  ruleNotes,
  rulePhrase,
  type Settings,
  type WhatIf,
  whatIf,
  whatIfEffect,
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
  headlineOf(result: WhatIf): Headline;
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
  const effect = {
    heading: "Results changed",
    of: (settings: Settings) => whatIfEffect(whatIf(record, settings), [kind]),
  };
  return (
    <Explorer
      error={error}
      kicker={words.kicker}
      headline={error ? noResultHeadline(error) : words.headlineOf(result)}
      controls={<ScenarioSentence error={error} effect={effect} />}
      aside={<Presets />}
      picture={<Chart result={result} rule={rule} />}
      details={
        <>
          <Table result={result} rule={rule} />
          <NoteList title="How we recount" notes={[...notes, ruleCountNote(record.censuses, result), words.caveat]} />
          <Related
            stories={STORIES.filter((entry: Story) => entry[kind])}
            more={[other, { label: "This rule through all of history", to: "what-if" }]}
          />
        </>
      }
    />
  );
}
