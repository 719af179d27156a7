import { sum } from "d3-array";
import type { Box } from "../types";
import { boxesMeet, type Segment, segmentMeetsBox, segmentsMeet } from "./collisions";
import type { Spot } from "./spots";

/** Whether a spot is free, for a label that others must keep so far above and below. */
export type IsFree = (spot: Spot, above: number, below: number) => boolean;

export interface Placement {
  spot: Spot;
  above: number;
  below: number;
  /** How much poorer its wording is than the best. */
  shortfall: number;
}

export interface Contender<Placed extends Placement> {
  weight: number;
  /** Its best wording for which there is a free spot. */
  find(isFree: IsFree): Placed | undefined;
}

/** What is on the map before any label. */
export interface Obstacles {
  lines: Segment[];
  boxes: Box[];
}

const ROUNDS = 16;
/** What it costs to be left out, and to lengthen a leader by one cell, beside a shortfall of one. */
const COST = { omitted: 30, leader: 0.05 };

function costOf({ weight }: { weight: number }, placed: Placement | undefined): number {
  return weight * (placed ? placed.shortfall + (placed.spot.leader?.cost ?? 0) * COST.leader : COST.omitted);
}

/** A map that fills with labels, one at a time. */
function emptyMap({
  lines,
  boxes,
}: Obstacles): <Placed extends Placement>(contender: Contender<Placed>) => Placed | undefined {
  const inks = [...boxes];
  const spaces = [...boxes];
  const segments = [...lines];
  const spaceOf = ({ box }: Spot, above: number, below: number): Box => [
    box[0],
    box[1] - above,
    box[2],
    box[3] + below,
  ];
  const isFree: IsFree = (spot, above, below) => {
    const { box, leader } = spot;
    const space = spaceOf(spot, above, below);
    if (spaces.some((other) => boxesMeet(space, other)) || segments.some((each) => segmentMeetsBox(each, box)))
      return false;
    return (
      !leader ||
      !(segments.some((each) => segmentsMeet(leader, each)) || inks.some((ink) => segmentMeetsBox(leader, ink)))
    );
  };
  return (contender) => {
    const placed = contender.find(isFree);
    if (!placed) return;
    const { spot, above, below } = placed;
    inks.push(spot.box);
    spaces.push(spaceOf(spot, above, below));
    if (spot.leader) segments.push(spot.leader);
    return placed;
  };
}

/**
 * Places labels in turn so that none meets another, a leader or an obstacle.
 * Those that the others cost most go earlier in the next round, and the cheapest round is kept.
 * After `enough` rounds it goes on only while some label has no place.
 */
export function arrange<Placed extends Placement>(
  contenders: Contender<Placed>[],
  obstacles: Obstacles,
  enough = ROUNDS,
): (Placed | undefined)[] {
  const standings = contenders.map((contender, at) => ({
    contender,
    at,
    alone: costOf(contender, emptyMap(obstacles)(contender)),
    lost: 0,
  }));
  let best = { loss: Infinity, placed: [] as (Placed | undefined)[] };
  for (let round = 0; round < ROUNDS && best.loss > 1; round++) {
    if (round >= enough && best.placed.every(Boolean)) break;
    const place = emptyMap(obstacles);
    const placed: (Placed | undefined)[] = [];
    const loss = sum(
      standings.sort((a, b) => b.lost - a.lost),
      (standing) => {
        placed[standing.at] = place(standing.contender);
        const lost = costOf(standing.contender, placed[standing.at]) - standing.alone;
        standing.lost += lost;
        return lost;
      },
    );
    if (loss < best.loss) best = { loss, placed };
  }
  return best.placed;
}
