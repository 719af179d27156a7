"use client";

import { type ReactNode, useMemo } from "react";
import { Choice } from "@/app/_controls/Choice";
import { methodOptions } from "@/app/_controls/method-options";
import { TallyBar } from "@/app/_figures/TallyBar";
import { ElectionMap } from "@/app/_maps/ElectionMap";
import { AfterPaint } from "@/app/_state/pace";
import { setQuery, useQueryKey } from "@/app/_state/query";
import { DEBATED_METHODS } from "@/lib/apportion";
import {
  attempt,
  type Census,
  type Election,
  ENACTED,
  RECOUNT_PREMISE,
  recount,
  roundingNote,
  runScenario,
  verdict,
  winnerName,
} from "@/lib/history";
import { caseAddress, electionAddress } from "@/lib/publish";

const FEATURED = "hamilton";
const OPTIONS = [{ value: ENACTED, label: "As enacted" }, ...methodOptions(DEBATED_METHODS)];

export function Lead({ election, census }: { election: Election; census: Census }): ReactNode {
  const method = useQueryKey("method") ?? FEATURED;
  const [history, featured, moved] = useMemo(
    () =>
      [
        recount(election, census),
        recount(election, census, { method: FEATURED }),
        runScenario(census, { method: FEATURED }).seatsMoved,
      ] as const,
    [election, census],
  );
  const { value: result, error } = attempt(() => recount(election, census, { method }));
  return (
    <div className="lead">
      <div className="heading">
        <p className="kicker">The election of {election.year}</p>
        <h1>Round the seats another way, and {winnerName(featured)} is president.</h1>
        <p className="standfirst">{roundingNote(featured, moved)}</p>
      </div>
      <div className="lead-figures">
        <AfterPaint>
          <TallyBar result={result ?? history} />
          <ElectionMap result={result ?? history} views={1} />
        </AfterPaint>
      </div>
      <div className="lead-controls">
        <Choice
          label="Try a rule for rounding"
          options={OPTIONS}
          value={result && (result.method?.id ?? ENACTED)}
          problem={error?.message}
          onChange={(id) => setQuery({ method: id })}
        />
        <p className="live-result" aria-live="polite">
          {result ? verdict(result) : "There is no result for this setting; the figures show history alone."}
        </p>
        <p className="hint">
          {result?.method?.gist} {RECOUNT_PREMISE}
        </p>
        <p className="button-row">
          <a className="button primary" href={caseAddress("1876")}>
            Read the story
          </a>
          <a href={electionAddress(election.year, { method })}>Open the recount</a>
        </p>
      </div>
    </div>
  );
}
