import { extent } from "d3-array";
import { type ReactNode, useMemo, useRef } from "react";
import { across } from "@/app/_figures/Plot";
import type { Dial as DialFigures } from "@/lib/teach/explainer";

/** The staircase is drawn on a grid of this size, and stretched to fit. */
const [WIDTH, HEIGHT] = [640, 100];
/** The percents of the chart's height between which the staircase runs. */
const [TOP, FOOT] = [28, 86];

interface Props extends DialFigures {
  /** What its position comes to, for screen readers. */
  result: string;
  onChange(value: number): void;
}

/** A slider whose track is the foot of a chart. */
export function Dial({ label, shown, min, max, value, settle, ticks, chart, result, onChange }: Props): ReactNode {
  const { title, points, height, target, bands = [] } = chart;
  const dragged = useRef(false);
  const share = (position: number): number => (Math.min(max, Math.max(min, position)) - min) / (max - min || 1);
  const x = (position: number): string => across(0, 1)(share(position));
  // biome-ignore lint/correctness/useExhaustiveDependencies: the points fix the scale
  const { path, y } = useMemo(() => {
    const [low = 0, high = 0] = extent([...points.map(([, each]) => each), target?.height], (each) => each);
    const y = (each: number): number =>
      high === low ? FOOT : FOOT - (FOOT - TOP) * Math.min(1, Math.max(0, (each - low) / (high - low)));
    const steps = points.map(([at, each]) => `H${(WIDTH * share(at)).toFixed(1)}V${y(each).toFixed(1)}`);
    return { y, path: `M0 ${y(points[0]?.[1] ?? height)}${steps.join("")}H${WIDTH}` };
  }, [points]);
  const down = (each: number): string => `${y(each).toFixed(1)}%`;
  return (
    <div className="dial">
      <div className="dial-chart">
        <svg aria-hidden="true">
          {bands.map(({ from, to, label: words, tone }) => (
            <g key={from} className={`band ${tone}`}>
              <rect x={x(from)} width={across(0, 1)(Math.max(0.004, share(to) - share(from)))} y="28%" height="72%" />
              <text x="100%" y={11} textAnchor="end" className={tone}>
                {words}
              </text>
            </g>
          ))}
          {target && (
            <g className="target">
              <line x2="100%" y1={down(target.height)} y2={down(target.height)} />
              <text x="100%" y={down(target.height)} dy={-4} textAnchor="end" className="gain">
                {target.label}
              </text>
            </g>
          )}
          <text y={11} className="chart-title">
            {title}
          </text>
        </svg>
        <svg aria-hidden="true" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} preserveAspectRatio="none">
          <path d={path} />
        </svg>
        <svg aria-hidden="true">
          <line x2="100%" y1="100%" y2="100%" className="rail" />
          <line x1={x(value)} x2={x(value)} y1={down(height)} y2="100%" className="post" />
          <circle cx={x(value)} cy={down(height)} r={4} />
          {ticks.map(([at, words]) => (
            <text
              key={at}
              x={x(at)}
              y="100%"
              dy={28}
              textAnchor={share(at) < 0.04 ? "start" : share(at) > 0.96 ? "end" : "middle"}
              className="tick"
            >
              {words}
            </text>
          ))}
          <g className="thumb">
            <circle cx={x(value)} cy="100%" r={14} />
            <text x={x(value)} y="100%" dy={5} textAnchor="middle">
              ‹ ›
            </text>
          </g>
        </svg>
        <input
          type="range"
          className="needs-script"
          {...{ min, max, value }}
          step={settle ? "any" : 1}
          aria-label={label}
          aria-valuetext={`${shown}. ${result}`}
          onPointerDown={() => {
            dragged.current = true;
          }}
          onKeyDown={() => {
            dragged.current = false;
          }}
          onChange={({ target: { valueAsNumber } }) =>
            onChange(settle?.(value, valueAsNumber, dragged.current) ?? valueAsNumber)
          }
        />
      </div>
      <p className="dial-value">
        {label}: <strong>{shown}</strong>
      </p>
    </div>
  );
}
