import { max } from "d3-array";
import type { ReactNode } from "react";
import type { EventKind, Timeline, Turn } from "@/lib/history";
import { type Axis, colourOf, hangFlags, LANE_TITLES, MARK_YEARS, mostMoved, movedLabel, widthOf } from "./lanes";
import { Strip } from "./Strip";

export const GUTTER = 96;
/** The narrowest plot that is drawn across, in pixels. Labels that clear each other there do at any width. */
const NARROWEST = 600;
const TOP = 26;
const BARS = 46;
const STRIP = 16;
const ROW = 15;
const MOST_ROWS: Record<EventKind, number> = { elections: 7, congresses: 5, rollCalls: 8 };

interface LaneProps {
  timeline: Timeline;
  axis: Axis;
}

function laneTitle(title: string, y: number): ReactNode {
  return (
    <text x={-GUTTER} y={y} className="row-title">
      {title}
    </text>
  );
}

function censusLane({ timeline, axis }: LaneProps): ReactNode {
  const { censuses, measure } = timeline;
  const most = mostMoved(timeline);
  return (
    <g transform={`translate(0 ${TOP + 14})`}>
      {laneTitle(LANE_TITLES.censuses[measure], BARS - 2)}
      {censuses.map(([year, moved]) => {
        if (moved === 0) return null;
        const [from, to] = axis.term(year);
        const height = Number(((BARS * (moved ?? 0)) / most).toFixed(1));
        return (
          <g key={year}>
            <rect x={`${axis.at(from + 1)}%`} width="3.3%" y={BARS - height} height={height} className="moved" />
            <text x={`${axis.at((from + to) / 2)}%`} y={BARS - height - 4} className="moved-count">
              {movedLabel(moved)}
            </text>
          </g>
        );
      })}
      <line x2="100%" y1={BARS} y2={BARS} className="axis" />
    </g>
  );
}

function eventLane(props: LaneProps, kind: EventKind, top: number): { draw: ReactNode; height: number } {
  const { timeline, axis } = props;
  const turns = timeline.turns.filter((turn) => turn.kind === kind);
  const flags = turns.map(({ year, label }) => ({ x: (NARROWEST * axis.at(year)) / 100, width: widthOf(label) }));
  const hung = hangFlags(flags, NARROWEST, MOST_ROWS[kind]);
  const rows = 1 + (max(hung, (each) => each?.row) ?? 0);
  const mark = ({ subject, year, label, party }: Turn, index: number): ReactNode => {
    const [x, place] = [`${axis.at(year)}%`, hung[index]];
    const y = STRIP + 18 + ROW * (place?.row ?? 0);
    return (
      <g key={subject} className="turn">
        {place && <line x1={x} x2={x} y1={STRIP} y2={y} />}
        <rect
          x={`${axis.at(year - MARK_YEARS[kind] / 2)}%`}
          width={`${axis.at(axis.from + MARK_YEARS[kind])}%`}
          y={-4}
          height={STRIP + 8}
          className={kind}
          style={{ fill: colourOf(kind, party) }}
        />
        {place && (
          <text x={x} dx={place.back ? -4 : 4} y={y} textAnchor={place.back ? "end" : undefined}>
            {label}
          </text>
        )}
      </g>
    );
  };
  const draw = (
    <g key={kind} transform={`translate(0 ${top})`}>
      {laneTitle(LANE_TITLES[kind], STRIP - 3)}
      <Strip {...props} kind={kind} thickness={STRIP} />
      {turns.map(mark)}
    </g>
  );
  return { draw, height: STRIP + 18 + ROW * rows };
}

/** The lanes one above another, with the years running to the right. */
export function across(props: LaneProps, kinds: EventKind[]): { draw: ReactNode; height: number } {
  const { axis } = props;
  let height = TOP + 14 + BARS + 16;
  const lanes = kinds.map((kind) => {
    const lane = eventLane(props, kind, height);
    height += lane.height;
    return lane.draw;
  });
  height -= 10;
  const draw = (
    <>
      {axis.ticks.map((year) => (
        <g key={year}>
          <line x1={`${axis.at(year)}%`} x2={`${axis.at(year)}%`} y1={TOP - 8} y2={height} className="decade" />
          <text x={`${axis.at(year)}%`} y={TOP - 13} textAnchor="middle" className="tick">
            {year}
          </text>
        </g>
      ))}
      {censusLane(props)}
      {lanes}
    </>
  );
  return { draw, height };
}
