import { extent, sort } from "d3-array";
import type { ReactNode } from "react";
import type { FigureWords } from "@/app/_figures/Figure";
import { Picture } from "@/app/_figures/Picture";
import { Plot } from "@/app/_figures/Plot";
import { at } from "@/lib/apportion";
import { formatNumber, type Supposed } from "@/lib/history";
import { stateOf } from "../story";
import type { Shift } from "../suppositions";

const HEIGHT = 170;
const LABEL_HEIGHT = 32;
const REACH = 20;

interface Props extends FigureWords {
  shift: Shift;
  codes: string[];
  labels: [before: string, after: string];
  /** Other outcomes that the scale must hold, so that it stays still under a slider. */
  alternatives?: Shift[];
}

const fractionOf = ({ quota }: Supposed): number => quota % 1;

function colourOf(change: number): string {
  if (change === 0) return "var(--muted)";
  return change > 0 ? "var(--gain-ink)" : "var(--loss-ink)";
}

/** Labels from the top down, each clear of the one above, and lifted if the last would fall off the foot. */
function labelHeights(wanted: number[]): number[] {
  let above = -Infinity;
  const placed = wanted.map((height) => {
    above = Math.max(height, above + LABEL_HEIGHT);
    return above;
  });
  return placed.map((height, rank) => Math.min(height, HEIGHT + 16 - LABEL_HEIGHT * (placed.length - 1 - rank)));
}

/** The fractions of a few states' quotas, before and after. Where two lines cross, a spare seat can change hands. */
export function FractionRace({ shift, codes, labels, alternatives = [], ...words }: Props): ReactNode {
  const runners = (list: Supposed[]): Supposed[] => codes.map((code) => stateOf(list, code));
  const [low = 0, high = 1] = extent(
    [shift, ...alternatives].flatMap(({ before, after }) => [...runners(before), ...runners(after)]),
    fractionOf,
  );
  const y = (state: Supposed): number => Math.round((HEIGHT * (high - fractionOf(state))) / (high - low));
  const end = (list: Supposed[], code: string, side: -1 | 1): ReactNode => {
    const state = stateOf(list, code);
    const x = side < 0 ? "0%" : "100%";
    const ranked = sort(runners(list), (each) => -fractionOf(each));
    const top = at(labelHeights(ranked.map((each) => y(each) + 6)), ranked.indexOf(state));
    const won = state.seats > state.quota;
    const place = { x, dx: side * (REACH + 11), textAnchor: side < 0 ? "end" : "start" } as const;
    return (
      <>
        {/* Fractions can all but coincide, so each mark stands by its label, at the end of a leader. */}
        <svg x={x} overflow="visible" aria-hidden="true">
          <line y1={y(state)} x2={side * (REACH - 5)} y2={top - 6} className="lead-out" />
          <circle cx={side * REACH} cy={top - 6} r={4.5} className={won ? "won" : "missed"} />
        </svg>
        <text {...place} y={top - 2} className="runner">
          {state.name} {state.seats}
        </text>
        <text {...place} y={top + 12} className="tick">
          quota {formatNumber(state.quota, 3)}
        </text>
      </>
    );
  };
  const told = runners(shift.after).map(({ code, name, quota, seats }) => {
    const then = stateOf(shift.before, code);
    return `${name}: quota ${formatNumber(then.quota, 3)} and ${then.seats} seats, then ${formatNumber(quota, 3)} and ${seats}.`;
  });
  return (
    <Picture
      {...words}
      legend={[
        { label: "Wins a spare seat", colour: "var(--ink)", mark: "dot" },
        { label: "Rounded down", colour: "var(--ink)", mark: "ring" },
      ]}
    >
      <Plot label={told.join(" ")} height={HEIGHT} padding={[42, 116, 34, 116]}>
        {labels.map((label, side) => (
          <g key={label}>
            <line x1={`${side * 100}%`} x2={`${side * 100}%`} y1={-16} y2={HEIGHT + 16} className="axis" />
            <text x={`${side * 100}%`} y={-24} textAnchor="middle" className="row-title">
              {label}
            </text>
          </g>
        ))}
        {runners(shift.after).map((now) => {
          const then = stateOf(shift.before, now.code);
          return (
            <g
              key={now.code}
              className="race"
              data-state={now.code}
              style={{ color: colourOf(now.seats - then.seats) }}
            >
              <line x1="0%" y1={y(then)} x2="100%" y2={y(now)} />
              {end(shift.before, now.code, -1)}
              {end(shift.after, now.code, 1)}
            </g>
          );
        })}
      </Plot>
    </Picture>
  );
}
