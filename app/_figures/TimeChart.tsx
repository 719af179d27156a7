import { extent, maxIndex, nice, ticks } from "d3-array";
import type { ReactNode } from "react";
import { formatCount, formatSigned } from "@/lib/history";
import type { FigureWords } from "./Figure";
import { Picture } from "./Picture";
import { across, Plot, spread } from "./Plot";

export interface Series {
  label: string;
  colour: string;
  mark: "line" | "dashed" | "dot" | "ring" | "bar";
  /** A ring may carry a signed change, written on the side to which it moved. */
  points: [x: number, y: number, change?: number][];
  /** Writes each bar’s value at its foot. */
  labelled?: boolean;
}

interface Props extends FigureWords {
  series: Series[];
  height?: number;
  /** It is a page’s main picture, and grows with the screen. */
  tall?: boolean;
  format?(value: number): string;
  /** Name each line at its end, in place of a legend. */
  endLabels?: boolean;
  /** A value along the bottom to rule off. */
  marker?: number;
  fromZero?: boolean;
}

const LABEL_HEIGHT = 14;
const MOST_TICKS = 20;
/** A narrower chart labels every second tick, and then every fourth. */
const TICK_RANKS = ["", "least", "lesser", "least"];

function summary({ label, points }: Series, format: (value: number) => string): string {
  const listed = points.length > 25 ? [points[0], points.at(-1)] : points;
  return `${label}: ${listed.map((point) => `${point?.[0]}, ${format(point?.[1] ?? 0)}`).join("; ")}.`;
}

/** The first, the last and the greatest, which even a phone has room to label. */
const isTelling = (points: Series["points"], at: number): boolean =>
  [0, points.length - 1, maxIndex(points, ([, value]) => value)].includes(at);

/** Lines, dots or bars over years or House sizes. */
export function TimeChart({
  series,
  height = 240,
  tall,
  format = formatCount,
  endLabels,
  marker,
  fromZero = true,
  ...words
}: Props): ReactNode {
  const points = series.flatMap((each) => each.points);
  const [first = 0, last = 1] = extent(points, ([x]) => x);
  const inset = (last - first) / 40;
  const values = points.map(([, value]) => value);
  const [low, high] = nice(Math.min(fromZero ? 0 : Infinity, ...values), Math.max(1, ...values), 5);
  const x = across(first - inset, last + inset);
  const y = across(high, low);
  const length = across(0, high - low);
  const levels = ticks(low, high, 5).filter(Number.isInteger);
  const left = 12 + 7 * Math.max(...levels.map((level) => format(level).length));
  const ends = spread(
    series.map((each) => (height * (high - (each.points.at(-1)?.[1] ?? 0))) / (high - low || 1)),
    LABEL_HEIGHT,
  );
  const legend = series.map(({ label, colour, mark }) => ({ label, colour, mark: mark === "bar" ? undefined : mark }));
  return (
    <Picture {...words} legend={endLabels || series.length === 1 ? undefined : legend}>
      <Plot
        label={series.map((each) => summary(each, format)).join(" ")}
        height={tall ? "clamp(13rem, 35vw, 31rem)" : height}
        padding={[20, endLabels ? 68 : 10, 26, left]}
      >
        {levels.map((level) => (
          <g key={level}>
            <line x2="100%" y1={y(level)} y2={y(level)} className={level === 0 ? "axis" : "gridline"} />
            <text x={-7} y={y(level)} dy={4} textAnchor="end" className="tick">
              {format(level)}
            </text>
          </g>
        ))}
        {ticks(first, last, MOST_TICKS)
          .filter(Number.isInteger)
          .map((value, at) => (
            <text
              key={value}
              x={x(value)}
              y="100%"
              dy={19}
              textAnchor="middle"
              className={`tick ${TICK_RANKS[at % 4]}`.trim()}
            >
              {value}
            </text>
          ))}
        {marker !== undefined && (
          <line x1={x(marker)} x2={x(marker)} y2="100%" className="axis" strokeDasharray="3 3" />
        )}
        {series.map(({ label, colour, mark, labelled, points: own }, at) => (
          <g key={label} style={{ color: colour }} className={`series ${mark}`}>
            {own.map(([px, py, change = 0], index) => {
              const [qx, qy] = own[index - 1] ?? [px, py];
              if (mark === "bar")
                return (
                  <rect
                    key={px}
                    x={x(px - inset * 0.6)}
                    width="2.9%"
                    className={px === marker ? "marked" : undefined}
                    y={y(Math.max(py, 0))}
                    height={length(Math.abs(py))}
                  />
                );
              if (mark === "dot") return <circle key={px} cx={x(px)} cy={y(py)} r={2.8} />;
              if (mark === "ring")
                return (
                  <g key={px}>
                    <circle cx={x(px)} cy={y(py)} r={4} />
                    <text x={x(px)} y={y(py)} dy={change > 0 ? -8 : 17} textAnchor="middle">
                      {formatSigned(change)}
                    </text>
                  </g>
                );
              return <line key={px} x1={x(qx)} y1={y(qy)} x2={x(px)} y2={y(py)} />;
            })}
            {labelled &&
              own.map(([px, py], index) => (
                <text
                  key={`label ${px}`}
                  x={x(px)}
                  y={y(0)}
                  dy={-4}
                  className={isTelling(own, index) ? "bar-value" : "bar-value lesser"}
                >
                  {format(py)}
                </text>
              ))}
            {endLabels && (
              <text x="100%" y={(ends[at] ?? 0) + 4}>
                {label}
              </text>
            )}
          </g>
        ))}
      </Plot>
    </Picture>
  );
}
