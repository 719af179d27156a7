"use client";

import { type ReactNode, useMemo } from "react";
import { Choice } from "@/app/_controls/Choice";
import { methodName } from "@/app/_controls/method-options";
import { PrintTools, useAnswersShown } from "@/app/_controls/PrintTools";
import { ResetButton } from "@/app/_controls/ResetButton";
import { Select } from "@/app/_controls/Select";
import { Heading } from "@/app/_frame/Heading";
import { Link } from "@/app/_parts/Link";
import { setQuery } from "@/app/_state/query";
import { useQueryKey, useSettings } from "@/app/_state/scenario";
import { METHODS } from "@/lib/apportion";
import { attempt, type Census, capitalise, conditions, NO_RESULT, runScenario } from "@/lib/history";
import { whyNoSearch } from "@/lib/teach";
import { Handout } from "../../_shared/Handout";
import { Exercise } from "./Exercise";
import { useEntries } from "./use-entries";

const METHOD_OPTIONS = METHODS.map((method) => ({ value: method.id, label: capitalise(methodName(method)) }));
const DIVISOR_OPTIONS = [
  { value: "given", label: "Given" },
  { value: "find", label: "To be found" },
];

export function Worksheet({ census }: { census: Census }): ReactNode {
  const settings = useSettings();
  const { value: scenario, error } = useMemo(() => attempt(() => runScenario(census, settings)), [census, settings]);
  const searchAsked = useQueryKey("divisor") === "find";
  const noSearch = scenario && whyNoSearch(scenario);
  const searching = searchAsked && !noSearch;
  const entries = useEntries(JSON.stringify([census.year, scenario?.settings, searching]));
  const withKey = useAnswersShown();
  const subject = `${census.projected ? "the projected House" : "the House"} of ${census.year}`;
  const supposed = scenario && conditions(scenario.parsed);
  return (
    <Handout>
      <div className="screen-only handout-tools">
        <Select
          label="Method"
          options={METHOD_OPTIONS}
          value={scenario?.method.id ?? String(settings.method)}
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
      {!entries.kept && (
        <p className="notice screen-only" role="status">
          This browser does not let the page keep your work. Print it before you leave or reload.
        </p>
      )}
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
