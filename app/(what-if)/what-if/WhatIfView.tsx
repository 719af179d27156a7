"use client";

import { type ReactNode, useMemo } from "react";
import { ScenarioControls } from "@/app/_controls/ScenarioControls";
import { Scrubber, useCensusIndex } from "@/app/_controls/Scrubber";
import { useCensuses } from "@/app/_data/record/censuses";
import { useCongresses } from "@/app/_data/record/congresses";
import { useElections } from "@/app/_data/record/elections";
import { useRollCalls } from "@/app/_data/record/roll-calls";
import { useRule } from "@/app/_data/record/use-rule";
import { DependsOn } from "@/app/_figures/DependsOn";
import { TimelineChart } from "@/app/_figures/timeline/TimelineChart";
import { Explorer } from "@/app/_frame/Explorer";
import { Heading } from "@/app/_frame/Heading";
import { Related } from "@/app/_frame/Related";
import { Notes } from "@/app/_parts/Notes";
import { setQuery } from "@/app/_state/query";
import { useQueryKey } from "@/app/_state/scenario";
import {
  firmnessNote,
  hasRule,
  NO_RESULT,
  noAnswerNote,
  ruleNotes,
  rulePhrase,
  type Timeline,
  timelineOf,
  WHAT_IF_PREMISE,
  type WhatIf,
  whatIfFinding,
} from "@/lib/history";
import { STORIES } from "@/lib/publish";
import { CensusTable } from "./CensusTable";
import { Decade } from "./Decade";
import { Gainers } from "./Gainers";
import { PresetButtons } from "./PresetButtons";
import { TurnList } from "./TurnList";

const HEIGHTS = {
  seats: "Bars add up the seats that states gain at each census.",
  share: "Bars add up the seats’ worth of weight that states gain at each census.",
};

const FEATURED_STORIES = ["three-fifths-votes", "1876", "2000", "house-size"];

/** Where the map starts. A rule with a slider keeps to one census, so that the map does not leap under the hand. */
function openingCensus({ parsed, censuses }: WhatIf, { turns }: Timeline): number {
  const [first = 0, last = 0] = [censuses[0]?.year, censuses.at(-1)?.year];
  if (parsed.house ?? parsed.ratio) return last;
  return parsed.enslaved === undefined ? (turns[0]?.census ?? last) : first;
}

function Figures({ result, timeline, problem }: { result: WhatIf; timeline: Timeline; problem?: string }): ReactNode {
  const ruled = hasRule(result);
  const years = result.censuses.map(({ year }) => year);
  const { index, problem: noCensus } = useCensusIndex(years, openingCensus(result, timeline));
  return (
    <>
      <TimelineChart
        id="timeline"
        title={`Presidents, House majorities and close votes, ${rulePhrase(result)}`}
        note={
          problem ??
          (ruled
            ? `${HEIGHTS[timeline.measure]} Each event is recounted alone. ${noAnswerNote(result)}`.trim()
            : undefined)
        }
        timeline={timeline}
        {...(ruled && { census: years[index], onPick: (census: number) => setQuery({ census }, true) })}
      />
      {ruled && <Scrubber years={years} index={index} problem={noCensus} />}
      {ruled && <Decade result={result} timeline={timeline} index={index} />}
    </>
  );
}

export function WhatIfView(): ReactNode {
  const { result, error } = useRule({
    censuses: useCensuses(),
    elections: useElections(),
    congresses: useCongresses(),
    rollCalls: useRollCalls(),
  });
  const measure = useQueryKey("show") === "share" && result.resized ? "share" : "seats";
  const timeline = useMemo(() => timelineOf(result, measure), [result, measure]);
  const ruled = hasRule(result);
  const question = "What if the House had always been shared out by another rule?";
  const title = error ? NO_RESULT : ruled ? whatIfFinding(result) : question;
  return (
    <Explorer
      className="what-if"
      error={error}
      heading={
        <>
          <Heading kicker="What if? One rule through history" title={title}>
            {error?.message ??
              (ruled
                ? `${firmnessNote(result)} ${WHAT_IF_PREMISE}`
                : "Choose a rule. It is applied at every census, and every presidential election, House majority and close vote in the atlas is counted again on the new seats.")}
          </Heading>
          {!ruled && !error && <PresetButtons />}
        </>
      }
      lead={<Figures result={result} timeline={timeline} problem={error?.message} />}
      controls={<ScenarioControls error={error} />}
      details={
        <DependsOn except={["census", "show"]}>
          <Notes notes={ruleNotes(result)} />
          <Gainers result={result} />
          {timeline.turns.length > 0 && <TurnList turns={timeline.turns} rule={rulePhrase(result)} />}
          {ruled && <CensusTable result={result} />}
          <Related
            stories={STORIES.filter(({ name }) => FEATURED_STORIES.includes(name))}
            more={[
              { label: "Every election", to: "elections" },
              { label: "Every House", to: "congresses" },
              { label: "Every vote", to: "roll-calls" },
              { label: "History as it happened", to: "history" },
            ]}
          />
        </DependsOn>
      }
    />
  );
}
