import type { ReactNode } from "react";
import { formatCount } from "@/lib/history";
import type { FigureWords } from "./Figure";
import type { LegendItem } from "./Legend";
import { Picture } from "./Picture";
import { across, Plot } from "./Plot";

export interface Bar {
  label: string;
  value: number;
  colour: string;
  /** A value to set the bar against, such as a quota. */
  tick?: number;
  state?: string;
}

interface Props extends FigureWords {
  bars: Bar[];
  legend?: LegendItem[];
  format?(value: number): string;
}

const ROW = 26;
const LONGEST_LABEL = 16;

const shorten = (label: string): string =>
  [...label].length > LONGEST_LABEL ? `${[...label].slice(0, LONGEST_LABEL - 1).join("")}…` : label;

export function BarChart({ bars, format = formatCount, ...words }: Props): ReactNode {
  const values = bars.flatMap(({ value, tick }) => [value, tick ?? 0]);
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const x = across(low, high);
  const length = across(0, high - low);
  const left = 14 + 7.2 * Math.max(0, ...bars.map(({ label }) => shorten(label).length));
  const right = 10 + 7.5 * Math.max(0, ...bars.map(({ value }) => format(value).length));
  const describe = ({ label, value, tick }: Bar): string =>
    `${label}: ${format(value)}${tick === undefined ? "" : `, against ${formatCount(tick)}`}.`;
  return (
    <Picture {...words}>
      <Plot label={bars.map(describe).join(" ")} height={bars.length * ROW} padding={[6, right, 6, left]}>
        {bars.map(({ label, value, colour, tick, state }, at) => (
          <g key={label} transform={`translate(0 ${at * ROW})`} data-state={state} className="chart-row">
            <text x={-8} y={17} textAnchor="end">
              {shorten(label)}
            </text>
            <rect
              x={x(Math.min(0, value))}
              y={4}
              width={length(Math.abs(value))}
              height={ROW - 8}
              style={{ fill: colour }}
            />
            {tick !== undefined && <line x1={x(tick)} x2={x(tick)} y1={1} y2={ROW - 1} className="post" />}
            <text
              x={tick === undefined ? x(Math.max(0, value)) : "100%"}
              dx={tick === undefined ? 6 : right}
              textAnchor={tick === undefined ? "start" : "end"}
              y={17}
            >
              {format(value)}
            </text>
          </g>
        ))}
        <line x1={x(0)} x2={x(0)} y2={bars.length * ROW} className="axis" />
      </Plot>
    </Picture>
  );
}
