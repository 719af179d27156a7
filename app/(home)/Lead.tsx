"use client";

import { type ReactNode, useMemo } from "react";
import { Choice } from "@/app/_controls/Choice";
import { ENACTED_OPTION, methodOptions } from "@/app/_controls/method-options";
import { DependsOn } from "@/app/_figures/DependsOn";
import { TallyBar } from "@/app/_figures/TallyBar";
import { ElectionMap } from "@/app/_maps/ElectionMap";
import { Link } from "@/app/_parts/Link";
import { setQuery } from "@/app/_state/query";
import { useQueryKey } from "@/app/_state/scenario";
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

const FEATURED = "hamilton";
const OPTIONS = [ENACTED_OPTION, ...methodOptions(DEBATED_METHODS)];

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
        <DependsOn only={["method"]}>
          <TallyBar result={result ?? history} />
          <ElectionMap result={result ?? history} views={1} />
        </DependsOn>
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
          <Link className="button primary" to="case-1876">
            Read the story
          </Link>
          <Link to={`election-${election.year}`} query={{ method }}>
            Open the recount
          </Link>
        </p>
      </div>
    </div>
  );
}
