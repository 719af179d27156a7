import { max } from "d3-array";
import type { ReactNode } from "react";
import { Picture } from "@/app/_figures/Picture";
import { across, Plot } from "@/app/_figures/Plot";
import { formatNumber, type RollCallRecount, type VoteCount } from "@/lib/history";

const ROW = 36;
const LEAST_REACH = 10;

const overLine = ({ yeas, line }: VoteCount): number => yeas - line;
const tally = ({ yeas, nays }: VoteCount, decimals: number): string =>
  `${formatNumber(yeas, decimals)}–${formatNumber(nays, decimals)}`;

/** Roll calls as they fell and as recounted, each measured from the yeas that it needed. */
export function VoteShifts({ title, results }: { title: string; results: RollCallRecount[] }): ReactNode {
  const counts = results.flatMap(({ count, history }) => [count, history]);
  const reach = Math.max(LEAST_REACH, max(counts, (count) => Math.abs(overLine(count))) ?? 0);
  const x = across(-reach, reach);
  const told = results.map(
    ({ rollCall, history, count }) => `${rollCall.title}: ${tally(history, 0)}, recounted ${tally(count, 1)}.`,
  );
  return (
    <Picture
      id="votes"
      title={title}
      note="Yeas above or below the number needed, if each delegation divides as it did. An amendment needs two-thirds."
      source="Source: Voteview; census counts."
      legend={[
        { label: "As it fell", colour: "var(--ink)", mark: "ring" },
        { label: "Recount: turns", colour: "var(--loss-ink)", mark: "dot" },
        { label: "Recount: stands", colour: "var(--muted)", mark: "dot" },
      ]}
    >
      <Plot label={told.join(" ")} height={results.length * ROW} padding={[20, 6, 2, 6]}>
        <rect width="50%" height={results.length * ROW} className="track" />
        <text x="50%" dx={-6} y={-6} textAnchor="end" className="tick">
          ← The nays win
        </text>
        <text x="50%" dx={6} y={-6} className="tick">
          The yeas win →
        </text>
        {results.map(({ rollCall, history, count, turns }, at) => (
          <g key={rollCall.id} transform={`translate(0 ${at * ROW})`} className={turns ? "shift turned" : "shift"}>
            <line x2="100%" className="gridline" />
            <text y={14} dx={3}>
              {rollCall.title.replace(/.*: the /, "")}, {rollCall.date.slice(0, 4)}
            </text>
            <text x="100%" y={14} textAnchor="end" className="recounted">
              {tally(count, 1)}
            </text>
            <line x1="50%" x2="50%" y1={18} y2={ROW} className="post" />
            <line x1={x(overLine(history))} x2={x(overLine(count))} y1={26} y2={26} className="path" />
            <circle cx={x(overLine(history))} cy={26} r={5} className="was" />
            <circle cx={x(overLine(count))} cy={26} r={4} className="recounted" />
          </g>
        ))}
      </Plot>
    </Picture>
  );
}
