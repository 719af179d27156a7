import { useCallback } from "react";
import { type RecordPart, ScenarioError, type Settings, type WhatIf, whatIfSteps } from "@/lib/history";
import type { Steps } from "@/lib/steps";
import { useAnswer } from "../../_state/use-steps";

interface Options {
  /** Settings that stand where the address has none. The object must keep its identity. */
  defaults?: Settings;
  /** Why the rule cannot be run yet. */
  wait?: string;
}

/** On a slow machine this may be a moment behind the controls, so a page words its result from these alone. */
interface RuleResult extends Pick<Options, "wait"> {
  /** History itself, while the settings have no result. */
  result: WhatIf;
  error?: ScenarioError;
  asked: Settings;
}

function* ruleSteps(span: RecordPart, asked: Settings, { defaults, wait }: Options): Steps<RuleResult> {
  try {
    return { result: yield* whatIfSteps(span, wait ? {} : { ...defaults, ...asked }), asked, wait };
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    return { result: yield* whatIfSteps(span), asked, error };
  }
}

/** One rule through some parts of the record. */
export function useRule(span: RecordPart, asked: Settings, { defaults, wait }: Options = {}): RuleResult {
  const { censuses, elections, congresses, rollCalls } = span;
  return useAnswer(
    useCallback(
      () => ruleSteps({ censuses, elections, congresses, rollCalls }, asked, { defaults, wait }),
      [censuses, elections, congresses, rollCalls, asked, defaults, wait],
    ),
  );
}
