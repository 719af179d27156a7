import { cumsum } from "d3-array";
import type { ReactNode } from "react";
import {
  asPledgedPhrase,
  BLANK,
  type Count,
  electionSource,
  formatCount,
  isHistory,
  type Recount,
  type RecountedCandidate,
  recountTitle,
} from "@/lib/history";
import { Picture } from "./Picture";
import { across, Plot } from "./Plot";
import { candidateColours } from "./party-colours";

const BAR = 26;
const HEAD = 22;
const LANE = 21;
const GAP = 18;
const MOST_LANES = 4;
/** A single vote is too thin to see, so those who lose are drawn paler. */
const BEATEN = 0.5;

interface RowProps {
  count: Count;
  candidates: RecountedCandidate[];
  colourOf(id: string | null): string;
  /** Names go below a bar whose ends are too short to hold them. */
  namesBelow: boolean;
}

/** The two leaders run in from either end, so that whoever crosses the middle has won. */
function stacked({ count, candidates: [first, second, ...others], colourOf, namesBelow }: RowProps): ReactNode {
  const x = across(0, count.appointed);
  const order = [first?.id, ...others.map(({ id }) => id), BLANK, second?.id].filter((id): id is string =>
    Boolean(id && count.votes[id]),
  );
  const [inset, line] = namesBelow ? [0, BAR + 17] : [8, 18];
  const ends = cumsum(order, (id) => count.votes[id]);
  const name = (candidate?: RecountedCandidate): string =>
    candidate
      ? `${candidate.shortName} ${formatCount(count.votes[candidate.id] ?? 0)}${count.winner === candidate.id ? " ✓" : ""}`
      : "";
  return (
    <>
      {order.map((id, at) => (
        <rect
          key={id}
          x={x(ends[at - 1] ?? 0)}
          width={x(count.votes[id] ?? 0)}
          height={BAR}
          style={{ fill: colourOf(id) }}
          fillOpacity={count.winner && count.winner !== id ? BEATEN : undefined}
        />
      ))}
      <text x={inset} y={line} className="tally-name">
        {name(first)}
      </text>
      <text x="100%" dx={-inset} y={line} textAnchor="end" className="tally-name">
        {name(second)}
      </text>
    </>
  );
}

/** With two ballots an elector, several candidates could pass half, so each has a bar. */
function lanes({ count, candidates, colourOf }: RowProps): ReactNode {
  const x = across(0, count.appointed);
  return candidates.slice(0, MOST_LANES).map(({ id, shortName }, at) => (
    <g key={id} transform={`translate(0 ${at * LANE})`}>
      <rect width="100%" height={LANE - 2} className="track" />
      <rect width={x(count.votes[id] ?? 0)} height={LANE - 2} style={{ fill: colourOf(id) }} />
      <text x={6} y={14.5} className="tally-name">
        {shortName} {formatCount(count.votes[id] ?? 0)}
        {count.winner === id && " ✓"}
      </text>
    </g>
  ));
}

export function TallyBar({ result }: { result: Recount }): ReactNode {
  const { election, count, baseline, compare, method } = result;
  const candidates = result.candidates.toSorted((a, b) => b.pledged - a.pledged);
  const colourOf = candidateColours(election);
  const twoBallots = election.ballotsPerElector > 1;
  const depth = twoBallots ? LANE * Math.min(MOST_LANES, candidates.length) : BAR;
  const namesBelow = !twoBallots && (candidates[1]?.pledged ?? 0) < 0.36 * result.history.appointed;
  const rowHeight = HEAD + depth + GAP + (namesBelow ? 16 : 0);
  const before = {
    label: compare?.name ?? `History, ${asPledgedPhrase(election)}`,
    count: baseline,
    exact: compare?.kind === "exact",
  };
  const rows =
    isHistory(result) && !compare ? [before] : [before, { label: "Recount", count, exact: method?.kind === "exact" }];
  const needed = ({ count: { appointed }, exact }: (typeof rows)[number]): string =>
    `${exact ? `over ${formatCount(appointed / 2)}` : formatCount(Math.floor(appointed / 2) + 1)} of ${formatCount(appointed)} to win`;
  const label = rows
    .map(
      (row) =>
        `${row.label}: ${candidates.map(({ id, shortName }) => `${shortName} ${formatCount(row.count.votes[id] ?? 0)}`).join(", ")}; ${needed(row)}.`,
    )
    .join(" ");
  const thenAndNow = (id: string): string =>
    [...new Set(rows.map((row) => formatCount(row.count.votes[id] ?? 0)))].join(", recounted ");
  const others = twoBallots
    ? []
    : candidates.slice(2).map(({ id, shortName }) => ({
        label: `${shortName} ${thenAndNow(id)}`,
        colour: colourOf(id),
      }));
  const blanks =
    !twoBallots && count.votes[BLANK] ? [{ label: `Not cast ${thenAndNow(BLANK)}`, colour: colourOf(null) }] : [];
  const legend = [...others, ...blanks];
  return (
    <Picture
      id="tally"
      title={`Electoral votes, ${recountTitle(result)}`}
      source={electionSource(result.election, result.parsed)}
      legend={legend.length > 0 ? legend : undefined}
    >
      <Plot label={label} height={rows.length * rowHeight - GAP} padding={[4, 0, 8, 0]}>
        {rows.map((row, at) => (
          <g key={row.label} transform={`translate(0 ${at * rowHeight + HEAD})`}>
            <text y={-7} className="row-title">
              {row.label}
            </text>
            {(twoBallots ? lanes : stacked)({ count: row.count, candidates, colourOf, namesBelow })}
            <line x1="50%" x2="50%" y1={-18} y2={depth + 4} className="post" />
            <text x="50%" dx={6} y={-7} className="tick">
              {needed(row)}
            </text>
          </g>
        ))}
      </Plot>
    </Picture>
  );
}
