import { max, sort, ticks } from "d3-array";
import type { ReactNode } from "react";
import { Picture } from "@/app/_figures/Picture";
import { across, Plot } from "@/app/_figures/Plot";
import { type Census, formatNumber, formatSigned } from "@/lib/history";

/** Standard errors either side for the 90% interval, by which the Census Bureau judges significance. */
export const REACH = 1.645;
const ROW = 15;

const percent = (value: number, decimals: number): string =>
  `${formatSigned(value, (each) => formatNumber(each, decimals))}%`;

/** Each state's estimated miscount, with the interval that the survey allows. */
export function CoverageErrors({ census }: { census: Census }): ReactNode {
  const states = sort(
    census.states.flatMap(({ code, name, coverage }) => (coverage ? [{ code, name, ...coverage }] : [])),
    ({ error }) => -error,
  );
  const reach = Math.ceil(max(states, ({ error, standardError }) => Math.abs(error) + REACH * standardError) ?? 1);
  const x = across(-reach, reach);
  const height = states.length * ROW;
  const told = states
    .filter(({ significant }) => significant)
    .map(({ name, error }) => `${name}: ${percent(error, 2)}.`);
  return (
    <Picture
      id="errors"
      title={`How far the census of ${census.year} missed, state by state`}
      note="The survey’s estimate, and its 90% interval. Where the line crosses zero, the census may have been right."
      source="Source: US Census Bureau, Post-Enumeration Survey."
      legend={[
        { label: "Overcounted", colour: "var(--gain-ink)", mark: "dot" },
        { label: "Undercounted", colour: "var(--loss-ink)", mark: "dot" },
        { label: "Cannot be told from zero", colour: "var(--edge)", mark: "dot" },
      ]}
    >
      <Plot
        label={`${told.join(" ")} No other state’s error can be told from zero.`}
        height={height}
        padding={[24, 16, 22, 100]}
      >
        {ticks(-reach, reach, 4).map((level) => (
          <g key={level}>
            <line x1={x(level)} x2={x(level)} y2={height} className={level === 0 ? "axis" : "gridline"} />
            {[-7, height + 16].map((y) => (
              <text key={y} x={x(level)} y={y} textAnchor="middle" className="tick">
                {percent(level, 0)}
              </text>
            ))}
          </g>
        ))}
        {states.map(({ code, name, error, standardError, significant }, at) => (
          <g
            key={code}
            transform={`translate(0 ${(at + 0.5) * ROW})`}
            data-state={code}
            className={`chart-row estimate ${significant ? (error > 0 ? "over" : "under") : "unsure"}`}
          >
            <text x={-4} y={4} textAnchor="end">
              {name}
            </text>
            <line x1={x(error - REACH * standardError)} x2={x(error + REACH * standardError)} />
            <circle cx={x(error)} r={3.5} />
          </g>
        ))}
      </Plot>
    </Picture>
  );
}
