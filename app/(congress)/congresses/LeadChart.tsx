import { groups, range } from "d3-array";
import type { ReactNode } from "react";
import { INK } from "@/app/_figures/colours";
import type { LegendItem } from "@/app/_figures/Legend";
import { Picture } from "@/app/_figures/Picture";
import { across } from "@/app/_figures/Plot";
import { partyColours } from "@/app/_figures/party-colours";
import { Link } from "@/app/_parts/Link";
import {
  CLOSE_HOUSE_LABEL,
  CONGRESS_SOURCE,
  type Congress,
  controlLabel,
  DIVIDING_AS_IT_DID,
  decimalsOf,
  formatNumber,
  hasRule,
  isCloseHouse,
  leadOf,
  ordinal,
  type PartyCount,
  partiesLeftToRight,
  type WhatIf,
} from "@/lib/history";
import type { RuleFigureProps } from "../_shared/RuleExplorer";
import { type HouseOutcome, useEveryHouse } from "./every-house";

const ROW = 24;
const PANELS = 4;
const WASH = "var(--land)";
/** The widest lead of history is under three quarters of the House. The years take the room to the left of that. */
const [LEFT, RIGHT] = [-1.2, 0.75];
const x = across(LEFT, RIGHT);
const TICK = 0.016;
/** About two pixels, so that the closest House still shows its colour. */
const THINNEST = 0.025;

/** The lead as a share of the filled seats, negative for the party that pictures seat on the left. */
function reachOf(congress: Congress, count: PartyCount): number {
  return (leadOf(count) / count.filled) * (count.leader === partiesLeftToRight(congress)[0]?.id ? -1 : 1);
}

const leadText = (outcome: HouseOutcome, count: PartyCount): string => formatNumber(leadOf(count), decimalsOf(outcome));

/** Part of a row, from one share of the House to another. */
const box = (row: number, from: number, to: number, inset: number): string =>
  `M${from.toFixed(3)} ${row * ROW + inset}H${to.toFixed(3)}v${ROW - 2 * inset}H${from.toFixed(3)}z`;

/** Whether a row is among those that the headline counts. */
type Marked = (outcome: HouseOutcome) => boolean;
const markedIn = (result: WhatIf): Marked =>
  hasRule(result) ? ({ turns }) => turns : ({ history }) => isCloseHouse(history);

/** All marks of one colour are one path, which keeps 119 rows quick under a slider. */
function bars(houses: HouseOutcome[], marked: Marked): ReactNode {
  const paths = new Map([[WASH, ""]]);
  const add = (colour: string, path: string): unknown => paths.set(colour, (paths.get(colour) ?? "") + path);
  let ticks = "";
  for (const [row, outcome] of houses.entries()) {
    const { event, count, history } = outcome;
    const [reach, was] = [count ? reachOf(event, count) : 0, reachOf(event, history)];
    if (marked(outcome)) add(WASH, box(row, LEFT, RIGHT, 0));
    if (count?.leader)
      add(partyColours(event)(count.leader), box(row, 0, Math.sign(reach) * Math.max(Math.abs(reach), THINNEST), 3));
    if (reach !== was) ticks += box(row, was - TICK / 2, was + TICK / 2, 7);
  }
  return (
    <>
      <svg viewBox={`${LEFT} 0 ${RIGHT - LEFT} ${houses.length * ROW}`} preserveAspectRatio="none" aria-hidden="true">
        {[...paths].map(([fill, path]) => path && <path key={fill} d={path} style={{ fill }} />)}
        {ticks && <path d={ticks} />}
      </svg>
      <line x1={x(0)} x2={x(0)} y2="100%" className="axis" />
    </>
  );
}

function figures(houses: HouseOutcome[], marked: Marked): ReactNode {
  return houses.map((outcome, row) => {
    const { event, year, count } = outcome;
    const reach = count ? reachOf(event, count) : 0;
    return (
      <text
        key={year}
        x={x(reach < 0 ? 0.08 : -0.08)}
        y={row * ROW + 16}
        textAnchor={reach < 0 ? "start" : "end"}
        fontWeight={marked(outcome) ? 700 : undefined}
      >
        {count ? `${leadText(outcome, count)}${count.majority ? "" : "*"}` : "No answer"}
      </text>
    );
  });
}

function years(houses: HouseOutcome[], marked: Marked): ReactNode {
  return houses.map((outcome, row) => (
    <text key={outcome.year} x={2} y={row * ROW + 16} className={marked(outcome) ? "row-title" : "tick"}>
      {outcome.year}
    </text>
  ));
}

/** A link lies over each row, and tells it in words. */
function links(houses: HouseOutcome[]): ReactNode {
  return houses.map((outcome) => {
    const { event, year, count, turns } = outcome;
    const told = count
      ? `${controlLabel(event, count)}. The lead in seats is ${leadText(outcome, count)}.`
      : "No answer.";
    return (
      <Link
        key={year}
        to={`congress-${event.number}`}
        className={turns ? "linked-row turned" : "linked-row"}
        title={`${year}, ${ordinal(event.number)} Congress${turns ? ", turns" : ""}: ${told}`}
      />
    );
  });
}

function inPanels(houses: HouseOutcome[]): HouseOutcome[][] {
  const each = Math.ceil(houses.length / PANELS);
  return range(PANELS).map((panel) => houses.slice(panel * each, (panel + 1) * each));
}

/** Parties that never met share a colour, and so a place in the legend. */
function leadersLegend(houses: HouseOutcome[]): LegendItem[] {
  const leaders = houses.flatMap(({ event, count, history }) =>
    event.parties
      .filter(({ id }) => id === (count ?? history).leader)
      .map(({ id, name }) => ({ name, colour: partyColours(event)(id) })),
  );
  return groups(leaders, ({ colour }) => colour).map(([colour, parties]) => ({
    colour,
    label: [...new Set(parties.map(({ name }) => name))].join(", "),
  }));
}

/** The lead in every House, as a bar from a centre line. */
export function LeadChart({ result, rule }: RuleFigureProps): ReactNode {
  const houses = useEveryHouse()(result);
  const marked = markedIn(result);
  const recounted: LegendItem[] = [
    { label: "The lead in history", colour: INK, mark: "tick" },
    { label: "The lead or the majority changes", colour: WASH },
  ];
  return (
    <Picture
      id="leads"
      title={`The largest party’s lead in every House, ${rule || "as it was"}`}
      note={`Figures give the lead over the next party in seats, and bars as a share of the House. A star marks a lead without a majority.${rule ? ` ${DIVIDING_AS_IT_DID}` : ""}`}
      hint="Each row opens its Congress."
      source={CONGRESS_SOURCE}
      legend={[...leadersLegend(houses), ...(rule ? recounted : [{ label: CLOSE_HOUSE_LABEL, colour: WASH }])]}
    >
      <div className="panels leads">
        {inPanels(houses).map((panel) => (
          <div key={panel[0]?.year}>
            <svg height={20} aria-hidden="true">
              {[-0.5, 0, 0.5].map((share) => (
                <text key={share} x={x(share)} y={14} textAnchor="middle" className="tick">
                  {share ? `${Math.abs(share) * 100}%` : 0}
                </text>
              ))}
            </svg>
            <div className="rows">
              <svg
                height={panel.length * ROW}
                role="img"
                aria-label={`The leads from ${panel[0]?.year} to ${panel.at(-1)?.year}, as the table has them.`}
              >
                {bars(panel, marked)}
                <g>{years(panel, marked)}</g>
                <g>{figures(panel, marked)}</g>
              </svg>
              <div>{links(panel)}</div>
            </div>
          </div>
        ))}
      </div>
    </Picture>
  );
}
