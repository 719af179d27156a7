"use client";

import { type ReactNode, useMemo } from "react";
import { Choice } from "@/app/_controls/Choice";
import { Scrubber, useCensusIndex } from "@/app/_controls/Scrubber";
import { Select } from "@/app/_controls/Select";
import { useCensuses } from "@/app/_data/record/censuses";
import { DependsOn } from "@/app/_figures/DependsOn";
import { TimeChart } from "@/app/_figures/TimeChart";
import { Explorer } from "@/app/_frame/Explorer";
import { Heading } from "@/app/_frame/Heading";
import { Related } from "@/app/_frame/Related";
import { Link } from "@/app/_parts/Link";
import { setQuery } from "@/app/_state/query";
import { useQueryKey } from "@/app/_state/scenario";
import { at } from "@/lib/apportion";
import {
  admissionNotes,
  COUNTED,
  divisionNote,
  type Enacted,
  enactedHistory,
  type Place,
  seatsOf,
  stateAtCensus,
  stateFinding,
} from "@/lib/history";
import { statePage, storiesAbout } from "@/lib/publish";
import { HistoryMap } from "./HistoryMap";
import { HistoryTables, LongRun } from "./LongRun";
import { MEASURES } from "./measures";

function FollowedState({ history, year, state }: { history: Enacted[]; year: number; state: Place }): ReactNode {
  return (
    <TimeChart
      id="state"
      height={150}
      title={`${state.name}’s seats at each census`}
      note={`${stateFinding(history, state)} ${divisionNote(history, state.code)}`.trim()}
      marker={seatsOf(history, state.code).some(([each]) => each === year) ? year : undefined}
      series={[
        { label: "Seats", colour: "var(--seats)", mark: "bar", labelled: true, points: seatsOf(history, state.code) },
      ]}
    />
  );
}

function StateChooser({ states, asked, state }: { states: Place[]; asked?: string; state?: Place }): ReactNode {
  return (
    <Select
      label="Follow a state"
      options={[{ value: "", label: "None" }, ...states.map(({ code, name }) => ({ value: code, label: name }))]}
      value={state?.code ?? asked ?? ""}
      problem={asked && !state ? `No state has the postal code “${asked}”.` : undefined}
      onChange={(code) => setQuery({ state: code })}
    />
  );
}

export function HistoryView(): ReactNode {
  const censuses = useCensuses();
  const history = useMemo(() => enactedHistory(censuses), [censuses]);
  const years = history.map(({ year }) => year);
  const latest = at(history, history.length - 1);
  const { index, problem } = useCensusIndex(years, latest.year);
  const enacted = at(history, index);
  const [askedMeasure, askedState] = [useQueryKey("measure"), useQueryKey("state")];
  const measure = MEASURES.find(({ value }) => value === askedMeasure) ?? MEASURES[0];
  const state = latest.states.find(({ code }) => code === askedState?.toUpperCase());

  return (
    <Explorer
      className="history"
      heading={<Heading kicker={`As it happened: the census of ${enacted.year}`} title={measure.finding(enacted)} />}
      lead={
        <>
          {problem && <p className="notice">{`${problem} This is ${enacted.year}.`}</p>}
          <HistoryMap enacted={enacted} measure={measure} picked={state?.code} />
          {state && <FollowedState history={history} year={enacted.year} state={state} />}
          {state && (
            <p>
              <Link to={statePage(state.code)}>More on {state.name}</Link>
            </p>
          )}
          <p className="caveat">
            {[...admissionNotes(enacted), COUNTED[at(censuses, index).counted]].join(" ")}{" "}
            <Link to={`census-${enacted.year}`}>What other rules would have done in {enacted.year}</Link>.
          </p>
        </>
      }
      controls={
        <>
          <Scrubber years={years} index={index} />
          <Choice
            label="Show"
            options={MEASURES}
            value={measure.value}
            problem={
              askedMeasure && askedMeasure !== measure.value ? `“${askedMeasure}” is not one of these.` : undefined
            }
            onChange={(value) => setQuery({ measure: value === MEASURES[0].value ? null : value })}
          />
          <StateChooser states={latest.states} asked={askedState} state={state} />
          {state && (
            <p className="followed" aria-live="polite">
              {stateAtCensus(enacted, state)} <Link to={statePage(state.code)}>Open {state.name}’s page</Link>.
            </p>
          )}
        </>
      }
      details={
        <DependsOn only={["census"]}>
          <LongRun history={history} enacted={enacted} />
          <HistoryTables history={history} enacted={enacted} />
        </DependsOn>
      }
      below={
        <Related
          stories={storiesAbout("censuses", enacted.year)}
          states={state && [state]}
          more={[
            { label: "Every state", to: "states" },
            { label: "What if another rule had held?", to: "what-if" },
          ]}
        />
      }
    />
  );
}
