import { max } from "d3-array";
import type { ReactNode } from "react";
import { Picture } from "@/app/_figures/Picture";
import { across, Plot } from "@/app/_figures/Plot";
import { formatNumber, type RollCallRecount, type VoteCount } from "@/lib/history";

const ROW = 40;
const LEAST_REACH = 10;
const [YEA, NAY] = ["var(--yea)", "var(--nay)"];

const overLine = ({ yeas, line }: VoteCount): number => yeas - line;
const tally = ({ yeas, nays }: VoteCount, decimals: number): string =>
  `${formatNumber(yeas, decimals)}–${formatNumber(nays, decimals)}`;

/** Roll calls as they were and as recounted, each measured from the yeas that it needed. */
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
      note="Yeas above or below the number needed, if each state’s members split in the same proportions. An amendment needs two-thirds."
      source="Source: Voteview; census counts."
      legend={[
        { label: "The actual vote", colour: "var(--ink)", mark: "ring" },
        { label: "Recount: passes", colour: YEA, mark: "dot" },
        { label: "Recount: fails", colour: NAY, mark: "dot" },
      ]}
    >
      <Plot label={told.join(" ")} height={results.length * ROW} padding={[20, 6, 2, 6]}>
        <rect width="50%" height={results.length * ROW} className="track" />
        <text x="50%" dx={-6} y={-6} textAnchor="end" className="tick">
          ← Fails
        </text>
        <text x="50%" dx={6} y={-6} className="tick">
          Passes →
        </text>
        {results.map(({ rollCall, history, count }, at) => (
          <g
            key={rollCall.id}
            transform={`translate(0 ${at * ROW})`}
            className="shift"
            style={{ color: count.passes ? YEA : NAY }}
          >
            <line x2="100%" className="gridline" />
            <text y={16} dx={3}>
              {rollCall.title.replace(/.*: the /, "")}, {rollCall.date.slice(0, 4)}
            </text>
            <text x="100%" y={16} textAnchor="end" className="recounted">
              {tally(count, 1)}
            </text>
            <line x1="50%" x2="50%" y1={21} y2={ROW} className="post" />
            <line x1={x(overLine(history))} x2={x(overLine(count))} y1={30} y2={30} className="path" />
            <circle cx={x(overLine(history))} cy={30} r={5} className="was" />
            <circle cx={x(overLine(count))} cy={30} r={4} className="recounted" />
          </g>
        ))}
      </Plot>
    </Picture>
  );
}
