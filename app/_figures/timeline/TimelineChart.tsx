import { type PointerEvent, type ReactNode, useMemo } from "react";
import { type EventKind, type Timeline, UNANSWERED_LANE } from "@/lib/history";
import type { FigureWords } from "../Figure";
import type { LegendItem } from "../Legend";
import { Picture } from "../Picture";
import { Plot } from "../Plot";
import { partyColour } from "../party-colours";
import { across, GUTTER } from "./Across";
import { down, HEAD, YEAR_HEIGHT } from "./Down";
import { axisOf } from "./lanes";

const KINDS: EventKind[] = ["elections", "congresses", "rollCalls"];
const SOURCE = "Source: census counts; acts of Congress; electoral votes as pledged; House delegations and roll calls.";
const PARTY_LEGEND: LegendItem[] = [
  { label: "Federalist, Whig and allies", colour: partyColour("Whig") },
  { label: "Democratic-Republican", colour: partyColour("Democratic-Republican") },
  { label: "Democratic", colour: partyColour("Democratic") },
  { label: "Republican", colour: partyColour("Republican") },
  { label: "None", colour: partyColour(null) },
];
const TURNS: LegendItem = { label: "Turns", colour: "var(--ink)", mark: "hollow" };
const UNANSWERED: LegendItem = { label: "× No answer", colour: "var(--panel)" };

interface Props extends FigureWords {
  timeline: Timeline;
  /** The census whose years are picked out. */
  census?: number;
  onPick?(census: number): void;
}

function summaryOf({ turns }: Timeline): string {
  return turns.length > 0 ? turns.map(({ year, line }) => `${year}: ${line}.`).join(" ") : "Nothing turns.";
}

/** All of history in aligned lanes. It is drawn both across and down, and the stylesheet shows the one that fits. */
export function TimelineChart({ timeline, census, onPick, ...words }: Props): ReactNode {
  const { axis, wide, tall, summary } = useMemo(() => {
    const axis = axisOf(timeline);
    return {
      axis,
      wide: across({ timeline, axis }, KINDS),
      tall: down(timeline, axis, KINDS),
      summary: summaryOf(timeline),
    };
  }, [timeline]);
  const unanswered = KINDS.some((kind) => UNANSWERED_LANE in timeline.lanes[kind]);
  const legend = [...PARTY_LEGEND, ...(timeline.turns.length > 0 ? [TURNS] : []), ...(unanswered ? [UNANSWERED] : [])];
  const [from, to] = axis.term(census ?? axis.from);

  function pick(fraction: number): void {
    if (axis.censusAt(fraction) !== census) onPick?.(axis.censusAt(fraction));
  }
  function drag({ buttons, clientX, currentTarget }: PointerEvent): void {
    const { left, width } = currentTarget.getBoundingClientRect();
    if (buttons === 1) pick((clientX - left - GUTTER) / (width - GUTTER));
  }
  // Not on the way down, which is how a finger starts to scroll.
  function tap({ clientY, currentTarget }: PointerEvent): void {
    pick((clientY - currentTarget.getBoundingClientRect().top - HEAD) / tall.height);
  }

  return (
    <Picture source={SOURCE} {...words} legend={legend}>
      <div className={onPick ? "timeline scrubbed" : "timeline"}>
        <div className="across" onPointerDown={drag} onPointerMove={drag}>
          <Plot label={summary} height={wide.height} padding={[0, 0, 4, GUTTER]}>
            {census && (
              <rect
                className="cursor"
                x={`${axis.at(from)}%`}
                width={`${axis.at(axis.from + to - from)}%`}
                y={18}
                height={wide.height - 18}
              />
            )}
            {wide.draw}
          </Plot>
        </div>
        <div className="down" onPointerUp={tap}>
          <Plot label={summary} height={tall.height} padding={[HEAD, 0, 6, 0]}>
            {census && (
              <rect
                className="cursor"
                width="100%"
                y={(from - axis.from) * YEAR_HEIGHT}
                height={(to - from) * YEAR_HEIGHT}
              />
            )}
            {tall.draw}
          </Plot>
        </div>
      </div>
    </Picture>
  );
}
