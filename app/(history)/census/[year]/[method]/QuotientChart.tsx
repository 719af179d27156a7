import type { ReactNode } from "react";
import { INK } from "@/app/_figures/colours";
import { Picture } from "@/app/_figures/Picture";
import { across, Plot } from "@/app/_figures/Plot";
import {
  censusSource,
  countPlaces,
  formatNumber,
  type Scenario,
  scenarioSubject,
  type Working,
  type WorkingRow,
} from "@/lib/history";

const ROW = 17;
const UP = "var(--gain-3)";
const DOWN = "var(--loss-3)";
const x = across(0, 1);

/** Each state's quotient on the stretch between two whole numbers, against the point at which it rounds up. */
export function QuotientChart({
  scenario,
  working: { rows, kind, decimals },
}: {
  scenario: Scenario;
  working: Working;
}): ReactNode {
  const signposted = kind === "signpost";
  const lead = ({ quotient, whole, test }: WorkingRow): number => quotient - (signposted ? (test ?? 0) : whole);
  const ordered = rows.toSorted(
    (a, b) => +(b.roundedUp && !b.byMinimum) - +(a.roundedUp && !a.byMinimum) || lead(b) - lead(a),
  );
  const up = rows.filter(({ roundedUp, byMinimum }) => roundedUp && !byMinimum);
  const legend = [
    { label: "Rounded up", colour: UP, mark: "dot" as const },
    { label: "Rounded down", colour: DOWN, mark: "ring" as const },
    ...(rows.some(({ byMinimum }) => byMinimum)
      ? [{ label: "Raised to one seat", colour: "var(--muted)", mark: "dot" as const }]
      : []),
    ...(signposted ? [{ label: "Signpost", colour: INK, mark: "tick" as const }] : []),
  ];
  return (
    <Picture
      id="quotients"
      title={`${signposted ? "Quotients against signposts" : "Remainders"}, ${scenarioSubject(scenario)}`}
      note={`Each line runs from one whole number of seats to the next. The dot is the ${signposted ? "quotient" : "quota"}, and the seats are on the right.`}
      source={censusSource(scenario.plan.census, scenario.plan.count)}
      legend={legend}
    >
      <Plot
        label={`Rounded up: ${countPlaces(up)}. The table of the working has every figure.`}
        height={rows.length * ROW}
        padding={[4, 74 + 7 * decimals, 4, 58]}
      >
        {ordered.map((row, at) => (
          <g
            key={row.code}
            transform={`translate(0 ${at * ROW + 9})`}
            data-state={row.code}
            className="chart-row quotient-row"
          >
            <text x={-58} y={4}>
              {row.code}
            </text>
            <text x={-8} y={4} className="tick" textAnchor="end">
              {row.whole}
            </text>
            <line x2="100%" className="gridline" />
            {signposted && (
              <line
                x1={x((row.test ?? 0) - row.whole)}
                x2={x((row.test ?? 0) - row.whole)}
                y1={-6}
                y2={6}
                className="post"
              />
            )}
            <circle
              cx={x(row.quotient - row.whole)}
              r={4}
              className={row.byMinimum ? "raised" : row.roundedUp ? "up" : "down"}
            />
            <text x="100%" dx={72 + 7 * decimals} y={4} textAnchor="end">
              {`${formatNumber(row.quotient, decimals)} → ${row.seats}`}
            </text>
          </g>
        ))}
      </Plot>
    </Picture>
  );
}
