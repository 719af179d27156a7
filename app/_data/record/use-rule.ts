import { useMemo } from "react";
import { attempt, hasPopularVotes, type RecordPart, ScenarioError, type WhatIf, whatIf } from "@/lib/history";
import { useSettings } from "../../_state/scenario";

/** The address's rule through some parts of the record. While it has no result, this is history itself. */
export function useRule({ censuses, elections, congresses, rollCalls }: RecordPart): {
  result: WhatIf;
  error?: ScenarioError;
} {
  const settings = useSettings();
  return useMemo(() => {
    const record = { censuses, elections, congresses, rollCalls };
    const { value, error } = attempt(() => {
      if (settings.divide !== undefined && elections && !elections.some(hasPopularVotes))
        throw new ScenarioError("divide", "The popular votes could not be loaded. Reload the page to try again.");
      return whatIf(record, settings);
    });
    return { result: value ?? whatIf(record), error };
  }, [censuses, elections, congresses, rollCalls, settings]);
}
