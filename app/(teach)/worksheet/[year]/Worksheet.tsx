"use client";

import { type ReactNode, useMemo, useState } from "react";
import { Choice } from "@/app/_controls/Choice";
import { methodOptions } from "@/app/_controls/method-options";
import { PrintTools, useAnswersShown } from "@/app/_controls/PrintTools";
import { ResetButton } from "@/app/_controls/ResetButton";
import { Heading } from "@/app/_frame/Heading";
import { Link } from "@/app/_parts/Link";
import { setQuery } from "@/app/_state/query";
import { useQueryKey, useSettings } from "@/app/_state/scenario";
import { METHODS } from "@/lib/apportion";
import { attempt, type Census, capitalise, conditions, NO_RESULT, runScenario } from "@/lib/history";
import { whyNoSearch } from "@/lib/teach";
import { Handout } from "../../_shared/Handout";
import type { Entries } from "./Blank";
import { Exercise } from "./Exercise";

const DIVISOR_OPTIONS = [
  { value: "given", label: "Given" },
  { value: "find", label: "To be found" },
];

/** Each exercise keeps its own entries, so that a look at another method costs the student nothing. */
function useEntries(exercise: string): Entries {
  const [all, setAll] = useState<Record<string, Entries["typed"]>>({});
  return {
    typed: all[exercise] ?? {},
    set: (name, text) => setAll((before) => ({ ...before, [exercise]: { ...before[exercise], [name]: text } })),
  };
}

export function Worksheet({ census }: { census: Census }): ReactNode {
  const settings = useSettings();
  const { value: scenario, error } = useMemo(() => attempt(() => runScenario(census, settings)), [census, settings]);
  const searchAsked = useQueryKey("divisor") === "find";
  const noSearch = scenario && whyNoSearch(scenario);
  const searching = searchAsked && !noSearch;
  const entries = useEntries(JSON.stringify([scenario?.settings, searching]));
  const withKey = useAnswersShown();
  const subject = `${census.projected ? "the projected House" : "the House"} of ${census.year}`;
  const supposed = scenario && conditions(scenario.parsed);
  return (
    <Handout>
      <div className="screen-only handout-tools">
        <Choice
          label="Method"
          options={methodOptions(METHODS)}
          value={scenario?.method.id}
          problem={error?.message}
          onChange={(method) => setQuery({ method })}
        />
        <PrintTools label="Answer key">
          {scenario && !noSearch && (
            <Choice
              label="Divisor"
              options={DIVISOR_OPTIONS}
              value={searching ? "find" : "given"}
              onChange={(value) => setQuery({ divisor: value === "find" ? value : null })}
            />
          )}
        </PrintTools>
        {searchAsked && noSearch && <p className="hint">{noSearch}</p>}
        {error && <ResetButton />}
      </div>
      <Heading kicker="Worksheet" title={scenario ? `Apportion ${subject} by ${scenario.method.phrase}` : NO_RESULT}>
        {supposed && `${capitalise(supposed.replace(/^, /, ""))}.`}
      </Heading>
      {scenario && <Exercise scenario={scenario} searching={searching} withKey={withKey} entries={entries} />}
      <p className="button-row screen-only">
        <Link to={`census-${census.year}`} query={{ method: settings.method }}>
          Change the size or the count in the explorer
        </Link>
        <Link to="teach">Lessons, and the other worksheets</Link>
      </p>
    </Handout>
  );
}
