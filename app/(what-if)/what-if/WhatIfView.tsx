"use client";

import { type ReactNode, useMemo } from "react";
import { RuleControls } from "@/app/_controls/RuleControls";
import { Scrubber, useCensusIndex } from "@/app/_controls/Scrubber";
import { useCensuses } from "@/app/_data/record/censuses";
import { useCongresses } from "@/app/_data/record/congresses";
import { useElections } from "@/app/_data/record/elections";
import { useRollCalls } from "@/app/_data/record/roll-calls";
import { useRule } from "@/app/_data/record/use-rule";
import { TurnList } from "@/app/_figures/TurnList";
import { TimelineChart } from "@/app/_figures/timeline/TimelineChart";
import { Heading } from "@/app/_frame/Heading";
import { Related } from "@/app/_frame/Related";
import { Notes } from "@/app/_parts/Notes";
import { AfterPaint, Rested, useRested } from "@/app/_state/pace";
import { setQuery, useQueryKey, useSettings } from "@/app/_state/query";
import {
  hasRule,
  NO_RESULT,
  noAnswerNote,
  rulePhrase,
  settingsFor,
  type Timeline,
  timelineOf,
  WHAT_IF_PREMISE,
  type WhatIf,
  whatIfFinding,
  whatIfNotes,
} from "@/lib/history";
import { formatQuery, STORIES } from "@/lib/publish";
import { CensusTable } from "./CensusTable";
import { Decade } from "./Decade";
import { Gainers } from "./Gainers";
import { PresetButtons } from "./PresetButtons";

const HEIGHTS = {
  seats: "Bars add up the seats that states gain at each census.",
  share: "Bars add up the seats’ worth of weight that states gain at each census.",
};

const FEATURED_STORIES = ["three-fifths-votes", "1876", "2000", "house-size"];

/** Where the map starts. A rule with a slider keeps to one census, so that the map does not leap under the hand. */
function openingCensus({ settings, censuses }: WhatIf, { turns }: Timeline): number {
  const [first = 0, last = 0] = [censuses[0]?.year, censuses.at(-1)?.year];
  if (settings.house ?? settings.ratio) return last;
  return settings.enslaved === undefined ? (turns[0]?.census ?? last) : first;
}

function Figures({ result, timeline, problem }: { result: WhatIf; timeline: Timeline; problem?: string }): ReactNode {
  const ruled = hasRule(result);
  const years = result.censuses.map(({ year }) => year);
  const { index, problem: noCensus } = useCensusIndex(years, openingCensus(result, timeline));
  // The map answers its own slider at once, and a change of rule after the timeline.
  const mapped = useRested(useMemo(() => ({ result, timeline }), [result, timeline]));
  const place = useCensusIndex(years, openingCensus(mapped.result, mapped.timeline)).index;
  const decade = useMemo(() => hasRule(mapped.result) && <Decade {...mapped} index={place} />, [mapped, place]);
  return (
    <div className="explorer-lead">
      <AfterPaint>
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
      </AfterPaint>
      {ruled && <Scrubber years={years} index={index} problem={noCensus} />}
      {ruled && decade}
    </div>
  );
}

function Details({ result, turns }: { result: WhatIf; turns: Timeline["turns"] }): ReactNode {
  const edition = useQueryKey("edition");
  const notes = whatIfNotes(result).slice(turns.length > 0 ? 1 : 0);
  const carrying = (name: string, subject: "election" | "congress"): string =>
    `${name}.html${formatQuery({ ...settingsFor(subject, result.settings), edition })}`;
  return (
    <div className="explorer-rest">
      <Rested>
        <Notes notes={notes} />
        <Gainers result={result} />
      </Rested>
      <Rested>{turns.length > 0 && <TurnList turns={turns} rule={rulePhrase(result)} />}</Rested>
      <Rested>{hasRule(result) && <CensusTable result={result} />}</Rested>
      <Related
        stories={STORIES.filter(({ name }) => FEATURED_STORIES.includes(name))}
        more={[
          ["Every election", carrying("elections", "election")],
          ["Every House", carrying("congresses", "congress")],
          ["Every vote", carrying("roll-calls", "congress")],
          ["History as it happened", "history.html"],
        ]}
      />
    </div>
  );
}

export function WhatIfView(): ReactNode {
  const settings = useSettings();
  const { elections, wait: loading } = useElections(settings.divide !== undefined);
  const span = { censuses: useCensuses(), elections, congresses: useCongresses(), rollCalls: useRollCalls() };
  const { result, error, wait } = useRule(span, settings, { wait: loading });
  const measure = useQueryKey("show") === "share" && result.resized ? "share" : "seats";
  const timeline = useMemo(() => timelineOf(result, measure), [result, measure]);
  const ruled = hasRule(result);
  const question = "What if the House had always been shared out by another rule?";
  const title = error ? NO_RESULT : (wait ?? (ruled ? whatIfFinding(result) : question));
  const firmness = timeline.turns.length > 0 ? whatIfNotes(result)[0] : "";
  return (
    <div className="explorer what-if">
      <Heading kicker="What if? One rule through history" title={title}>
        {error?.message ??
          (ruled
            ? `${firmness} ${WHAT_IF_PREMISE}`
            : "Choose a rule. It is applied at every census, and every presidential election, House majority and close vote in the atlas is counted again on the new seats.")}
      </Heading>
      {!ruled && !error && !wait && <PresetButtons />}
      {!wait && <Figures result={result} timeline={timeline} problem={error?.message} />}
      <RuleControls settings={settings} error={error} />
      {!wait && <Details result={result} turns={timeline.turns} />}
    </div>
  );
}
