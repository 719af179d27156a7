import { max, sort } from "d3-array";
import type { ReactNode } from "react";
import { GAIN, LOSS } from "@/app/_figures/colours";
import { Picture } from "@/app/_figures/Picture";
import { across, Plot } from "@/app/_figures/Plot";
import { censusSource, formatNumber, formatSigned, type Scenario, scenarioSubject } from "@/lib/history";

const HEIGHT = 280;
const LEAST_REACH = 1.8;

const signed = (gap: number): string => formatSigned(gap, (value) => formatNumber(value, 2));

/** Each state's seats less its quota, largest state first, against the band of one seat either way. */
export function QuotaGaps({ id, scenario }: { id: string; scenario: Scenario }): ReactNode {
  const states = sort(scenario.states, ({ population }) => -population).map((state) => ({
    ...state,
    gap: state.seats - state.quota,
  }));
  const reach = Math.max(LEAST_REACH, max(states, ({ gap }) => Math.abs(gap)) ?? 0);
  const x = across(0, states.length);
  const y = (gap: number): number => Number(((HEIGHT / 2) * (1 - gap / reach)).toFixed(1));
  return (
    <Picture
      id={id}
      title={`Seats above or below quota: ${scenarioSubject(scenario)}`}
      note="Largest state on the left. A bar that leaves the shaded band is more than rounding can explain."
      source={censusSource(scenario.plan.census)}
    >
      <Plot
        label={states.map(({ name, gap }) => `${name}: ${signed(gap)}.`).join(" ")}
        height={HEIGHT}
        padding={[4, 2, 28, 22]}
      >
        <rect y={y(1)} width="100%" height={y(-1) - y(1)} className="track" />
        {[1, 0, -1].map((level) => (
          <g key={level}>
            <line x2="100%" y1={y(level)} y2={y(level)} className={level === 0 ? "axis" : "gridline"} />
            <text x={-5} y={y(level) + 4} textAnchor="end" className="tick">
              {formatSigned(level)}
            </text>
          </g>
        ))}
        {states.map(({ code, name, gap }, at) => (
          <g key={code} data-state={code} className="chart-row">
            <rect
              x={x(at + 0.15)}
              width={x(0.7)}
              y={y(Math.max(0, gap))}
              height={Math.abs(y(gap) - y(0)).toFixed(1)}
              style={{ fill: gap > 0 ? GAIN : LOSS }}
            />
            <text x={x(at + 0.5)} y={HEIGHT + 11 + 12 * (at % 2)} textAnchor="middle" className="tick">
              {code}
            </text>
            {at === 0 && (
              <text x={x(1)} dx={3} y={y(gap < 0 ? Math.min(gap, -1.3) : Math.max(gap, 1.2)) + 4} className="row-title">
                {name} {signed(gap)}
              </text>
            )}
          </g>
        ))}
      </Plot>
    </Picture>
  );
}
