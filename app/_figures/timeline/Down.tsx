import type { ReactNode } from "react";
import type { EventKind, Timeline } from "@/lib/history";
import { spread } from "../Plot";
import { type Axis, colourOf, LANE_TITLES, MARK_YEARS, mostMoved, movedLabel } from "./lanes";
import { Strip } from "./Strip";

export const YEAR_HEIGHT = 1.7;
export const HEAD = 58;
const BARS_AT = 34;
const BARS = 34;
const LANES_AT = 94;
const STRIP = 14;
const LANE = 23;
const LINE = 14;
const LONGEST_LABEL = 24;

const shorten = (label: string): string =>
  label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1).replace(/[ ,:]*\w*$/, "")}…` : label;

function laneTitle(title: string, x: number): ReactNode {
  return (
    <text key={title} transform={`translate(${x} -5) rotate(-50)`} className="lane-title">
      {title}
    </text>
  );
}

/** The lanes side by side, with the years running down and what turns named in the margin. */
export function down(timeline: Timeline, axis: Axis, kinds: EventKind[]): { draw: ReactNode; height: number } {
  const { censuses, measure } = timeline;
  const y = (year: number): number => Number(((year - axis.from) * YEAR_HEIGHT).toFixed(1));
  const laneAt = (kind: EventKind): number => LANES_AT + LANE * kinds.indexOf(kind);
  const margin = LANES_AT + LANE * kinds.length;
  const height = y(axis.to);
  const most = mostMoved(timeline);
  const named = timeline.turns.length * LINE <= height;
  const lines = spread(
    timeline.turns.map(({ year }) => y(year)),
    LINE,
    height,
  );
  const draw = (
    <>
      {axis.ticks.map((year) => (
        <g key={year}>
          <line x1={BARS_AT} x2={margin - 5} y1={y(year)} y2={y(year)} className="decade" />
          <text y={y(year) + 4} className="tick">
            {year}
          </text>
        </g>
      ))}
      {laneTitle(LANE_TITLES.censuses[measure], BARS_AT + 12)}
      {censuses.map(([year, moved]) => {
        if (moved === 0) return null;
        const [top, width] = [y(axis.term(year)[0]), Number(((BARS * (moved ?? 0)) / most).toFixed(1))];
        return (
          <g key={year}>
            <rect x={BARS_AT} y={top + 1} width={width} height={10 * YEAR_HEIGHT - 2} className="moved" />
            <text x={BARS_AT + width + 3} y={top + 12.5} className="tick">
              {movedLabel(moved)}
            </text>
          </g>
        );
      })}
      <line x1={BARS_AT} x2={BARS_AT} y2={height} className="axis" />
      {kinds.map((kind) => (
        <g key={kind} transform={`translate(${laneAt(kind)})`}>
          {laneTitle(LANE_TITLES[kind], 9)}
          <Strip timeline={timeline} axis={axis} kind={kind} thickness={STRIP} depth={height} />
        </g>
      ))}
      {timeline.turns.map(({ id, kind, year, label, party }, index) => (
        <g key={id} className="turn">
          {named && <path d={`M${laneAt(kind) + STRIP} ${y(year)}H${margin - 4}L${margin + 8} ${lines[index]}`} />}
          <rect
            x={laneAt(kind) - 3}
            y={y(year - MARK_YEARS[kind] / 2)}
            width={STRIP + 6}
            height={MARK_YEARS[kind] * YEAR_HEIGHT}
            className={kind}
            style={{ fill: colourOf(kind, party) }}
          />
          {named && (
            <text x={margin + 11} y={lines[index]} dy=".33em">
              {kind === "congresses" ? `House of ${label}` : shorten(label)}
            </text>
          )}
        </g>
      ))}
    </>
  );
  return { draw, height };
}
