import type { ReactNode } from "react";
import {
  DIVIDING_AS_IT_DID,
  decimalsOf,
  formatNumber,
  formatSeats,
  isHouseHistory,
  neededLabel,
  peopleNotes,
  ROLL_CALL_SOURCE,
  type RollCall,
  type RollCallRecount,
  resultLabel,
  rollCallTitle,
  type VoteCount,
  voteScore,
} from "@/lib/history";
import { Picture } from "./Picture";
import { across, Plot } from "./Plot";
import { NAY, YEA } from "./party-colours";

const BAR = 44;
const HEAD = 26;
const ROW = HEAD + BAR + 18;
const share = across(0, 1);

interface Row {
  title: string;
  count: VoteCount;
  decimals: number;
}

/** The yeas run in from the left, and win if they reach past the line. */
function bar({ title, count, decimals }: Row, rollCall: RollCall): ReactNode {
  const split = count.yeas / (count.yeas + count.nays);
  return (
    <>
      <text y={-8} className="row-title">
        {`${title}: ${resultLabel(rollCall, count).toLowerCase().replace(":", ",")}`}
      </text>
      <rect width={share(split)} height={BAR} style={{ fill: YEA }} />
      <rect x={share(split)} width={share(1 - split)} height={BAR} style={{ fill: NAY }} />
      {(["yeas", "nays"] as const).map((side, end) => (
        <text key={side} x={end ? "100%" : 0} dx={end ? -8 : 8} y={31} textAnchor={end ? "end" : "start"}>
          <tspan className={count.passes === !end ? "score ahead" : "score"}>
            {formatNumber(count[side], decimals)}
          </tspan>{" "}
          {side}
        </text>
      ))}
    </>
  );
}

/** How far the end of the yeas' bar could move, were the changes in divided delegations all to fall one way. */
function bracket({ yeas, nays }: RollCallRecount["range"]): ReactNode {
  const [least, most] = [yeas.low / (yeas.low + nays.high), yeas.high / (yeas.high + nays.low)];
  return (
    <g className="bracket">
      <line x1={share(least)} x2={share(most)} y1={BAR + 9} y2={BAR + 9} />
      <line x1={share(least)} x2={share(least)} y1={BAR + 4} y2={BAR + 9} />
      <line x1={share(most)} x2={share(most)} y1={BAR + 4} y2={BAR + 9} />
      <text x={share(least)} dx={-6} y={BAR + 14} textAnchor="end" className="tick">
        {`${formatSeats(yeas.low)} to ${formatSeats(yeas.high)} yeas`}
      </text>
    </g>
  );
}

/** A roll call against the line that the yeas needed: as it fell, and under it the recount. */
export function VoteTally({ result, id = "tally" }: { result: RollCallRecount; id?: string }): ReactNode {
  const { rollCall, count, history, range } = result;
  const recounted = !isHouseHistory(result);
  const rows: Row[] = [{ title: "As it fell", count: history, decimals: 0 }];
  if (recounted) rows.push({ title: "Recounted", count, decimals: decimalsOf(result) });
  const ranged = range.yeas.high > range.yeas.low || range.nays.high > range.nays.low;
  const line = share(rollCall.needed === "majority" ? 1 / 2 : 2 / 3);
  const depth = rows.length * ROW;
  const note = [
    recounted && DIVIDING_AS_IT_DID,
    ranged && "The bracket is the range, were the changes in divided delegations all to fall one way.",
    ...peopleNotes(result.plan),
  ];
  const told = rows.map(
    (row) => `${row.title}: ${voteScore(row.count, row.decimals)}. ${resultLabel(rollCall, row.count)}.`,
  );
  return (
    <Picture
      id={id}
      title={rollCallTitle(result)}
      note={note.filter(Boolean).join(" ")}
      source={`${rollCall.question} ${ROLL_CALL_SOURCE}`}
    >
      <Plot label={`${neededLabel(rollCall)}. ${told.join(" ")}`} height={depth} padding={[18, 0, 0, 0]}>
        <text x={line} y={-4} textAnchor="middle" className="tick">
          {neededLabel(rollCall)}
        </text>
        {rows.map((row, at) => (
          <g key={row.title} transform={`translate(0 ${at * ROW + HEAD})`}>
            {bar(row, rollCall)}
            {at > 0 && ranged && bracket(range)}
          </g>
        ))}
        <line x1={line} x2={line} y1={2} y2={depth - 4} className="post" />
      </Plot>
    </Picture>
  );
}
