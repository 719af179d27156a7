import { sort, sum } from "d3-array";
import type { Box } from "../types";
import { boxesMeet, type Segment, segmentMeetsBox, segmentsMeet } from "./collisions";
import type { Spot } from "./spots";

/** One wording of a label, and where it could go. */
export interface Choice {
  spots(): Spot[];
  /** How far other labels must keep above and below it. */
  clearance: [above: number, below: number];
}

export interface Contender<Each extends Choice> {
  weight: number;
  /** The best first. */
  choices: Each[];
}

export interface Placement<Each extends Choice> {
  choice: Each;
  spot: Spot;
}

const ROUNDS = 8;
/** What it costs to be left out, to take each poorer wording, and to lengthen a leader by one cell. */
const COST = { omitted: 12, wording: 0.6, leader: 0.04 };

function costOf<Each extends Choice>(
  { weight, choices }: Contender<Each>,
  placed: Placement<Each> | undefined,
): number {
  if (!placed) return weight * COST.omitted;
  return weight * (choices.indexOf(placed.choice) * COST.wording + (placed.spot.cost ?? 0) * COST.leader);
}

/** Each in turn takes its best wording for which a spot is still free. */
function inTurn<Each extends Choice>(
  order: Contender<Each>[],
  lines: Segment[],
): Map<Contender<Each>, Placement<Each>> {
  const placed = new Map<Contender<Each>, Placement<Each>>();
  const inks: Box[] = [];
  const spaces: Box[] = [];
  const segments = [...lines];
  const spaceOf = ({ box }: Spot, { clearance }: Choice): Box => [
    box[0],
    box[1] - clearance[0],
    box[2],
    box[3] + clearance[1],
  ];

  function isFree(spot: Spot, choice: Choice): boolean {
    const space = spaceOf(spot, choice);
    if (spaces.some((other) => boxesMeet(space, other))) return false;
    if (segments.some((each) => segmentMeetsBox(each, spot.box))) return false;
    if (!spot.from) return true;
    const leader: Segment = [spot.from, spot.point];
    return !segments.some((each) => segmentsMeet(leader, each)) && !inks.some((ink) => segmentMeetsBox(leader, ink));
  }

  for (const contender of order) {
    for (const choice of contender.choices) {
      const spot = choice.spots().find((each) => isFree(each, choice));
      if (!spot) continue;
      placed.set(contender, { choice, spot });
      inks.push(spot.box);
      spaces.push(spaceOf(spot, choice));
      if (spot.from) segments.push([spot.from, spot.point]);
      break;
    }
  }
  return placed;
}

/**
 * Places labels so that none meets another, a leader or one of the given lines.
 * Those that the others cost most go earlier in the next round, and the cheapest round is kept.
 */
export function arrange<Each extends Choice>(
  contenders: Contender<Each>[],
  lines: Segment[],
): Map<Contender<Each>, Placement<Each>> {
  const standings = contenders.map((label) => ({
    label,
    alone: costOf(label, inTurn([label], lines).get(label)),
    lost: 0,
  }));
  let best = { loss: Infinity, placed: new Map<Contender<Each>, Placement<Each>>() };
  for (let round = 0; round < ROUNDS && best.loss > 0; round++) {
    const placed = inTurn(
      sort(standings, ({ lost }) => -lost).map(({ label }) => label),
      lines,
    );
    const loss = sum(standings, (standing) => {
      const lost = costOf(standing.label, placed.get(standing.label)) - standing.alone;
      standing.lost += lost;
      return lost;
    });
    if (loss < best.loss) best = { loss, placed };
  }
  return best.placed;
}
