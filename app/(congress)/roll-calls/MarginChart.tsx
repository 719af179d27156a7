import { max } from "d3-array";
import type { ReactNode } from "react";
import { INK } from "@/app/_figures/colours";
import type { LegendItem } from "@/app/_figures/Legend";
import { Picture } from "@/app/_figures/Picture";
import { across } from "@/app/_figures/Plot";
import { NAY, YEA } from "@/app/_figures/party-colours";
import {
  DIVIDING_AS_IT_DID,
  decimalsOf,
  formatNumber,
  ROLL_CALL_SOURCE,
  resultLabel,
  turnsOnOneMember,
  type VoteCount,
  voteScore,
  type WhatIf,
} from "@/lib/history";
import type { RuleFigureProps } from "../_shared/RuleExplorer";
import { LinkedRow } from "./LinkedRow";

const ROW = 40;
const BAR_TOP = 21;
const BAR = 13;
const TICK = 5;
const LEAST_REACH = 3 * TICK;

/** Points of the vote by which the yeas are over the line, so that Houses of every size compare. */
const marginOf = ({ yeas, nays, line }: VoteCount): number => (100 * (yeas - line)) / (yeas + nays);

type VoteOutcome = WhatIf["rollCalls"][number];

function row(outcome: VoteOutcome, reach: number, marked: boolean): ReactNode {
  const { event, year, count, history, turns } = outcome;
  const x = across(-reach, reach);
  const margin = count ? marginOf(count) : 0;
  // About three pixels at least, so that the closest vote still shows its colour.
  const length = count ? Math.max(Math.abs(margin), reach / 60) : 0;
  const decimals = decimalsOf(outcome);
  const told = count ? `${voteScore(count, decimals)}. ${resultLabel(event, count)}.` : "No answer.";
  const was = x(marginOf(history));
  // The tally stands under the title, unless a mark reaches that far.
  const crowded = Math.min(margin, marginOf(history)) < -reach / 3;
  return (
    <LinkedRow
      key={event.id}
      to={`roll-call-${event.id}`}
      label={`${year}, ${event.title}${turns ? ", turns" : ""}: ${told}`}
      height={ROW}
      marked={marked}
    >
      <text x={2} y={16} className="year">
        {year}
      </text>
      <text x={38} y={16} className="name">
        {event.title}
        {event.needed === "two_thirds" && "*"}
      </text>
      <rect
        x={x(margin < 0 ? -length : 0)}
        y={BAR_TOP}
        width={across(0, 2 * reach)(length)}
        height={BAR}
        style={{ fill: count?.passes ? YEA : NAY }}
      />
      <line x1="50%" x2="50%" y1={BAR_TOP - 2} y2={BAR_TOP + BAR + 2} className="axis" />
      {margin !== marginOf(history) && <circle cx={was} cy={BAR_TOP + BAR / 2} r={3.5} className="was" />}
      <text x={crowded ? "100%" : 38} dx={crowded ? -4 : 0} y={BAR_TOP + 11} textAnchor={crowded ? "end" : "start"}>
        {count ? `${formatNumber(count.yeas, decimals)}–${formatNumber(count.nays, decimals)}` : "No answer"}
      </text>
      <line x2="100%" y1={ROW} y2={ROW} className="gridline" />
    </LinkedRow>
  );
}

/** Every vote's margin, as a bar from the line that the yeas needed. */
export function MarginChart({ result: { rollCalls }, rule }: RuleFigureProps): ReactNode {
  const counts = rollCalls.flatMap(({ count, history }) => [count ?? history, history]);
  const reach = Math.max(
    LEAST_REACH,
    TICK * Math.ceil((max(counts, (count) => Math.abs(marginOf(count))) ?? 0) / TICK),
  );
  const isMarked = ({ event, history, turns }: VoteOutcome): boolean =>
    rule ? turns : turnsOnOneMember(event, history);
  const half = Math.ceil(rollCalls.length / 2);
  const recounted: LegendItem[] = [
    { label: "As it fell", colour: INK, mark: "ring" },
    { label: "The vote turns", colour: "var(--land)" },
  ];
  return (
    <Picture
      id="margins"
      title={`The margin of every vote, ${rule || "as it fell"}`}
      note={`Bars are points of the vote above or below what the yeas needed, and figures are yeas to nays. A star marks a vote that needed two-thirds.${rule ? ` ${DIVIDING_AS_IT_DID}` : ""}`}
      hint="Each row opens its vote."
      source={ROLL_CALL_SOURCE}
      legend={[
        { label: "Yeas lose", colour: NAY },
        { label: "Yeas win", colour: YEA },
        ...(rule ? recounted : [{ label: "One member could have turned it", colour: "var(--land)" }]),
      ]}
    >
      <div className="panels margins">
        {[0, half].map((first) => (
          <div key={first}>
            <svg height={20} aria-hidden="true" className="tick">
              <text y={14}>−{reach} points</text>
              <text x="50%" y={14} textAnchor="middle">
                The line
              </text>
              <text x="100%" y={14} textAnchor="end">
                +{reach}
              </text>
            </svg>
            {rollCalls.slice(first, first + half).map((outcome) => row(outcome, reach, isMarked(outcome)))}
          </div>
        ))}
      </div>
    </Picture>
  );
}
