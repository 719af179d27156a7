import { scratchHeap } from "./heap";

/** Where a ranking is cut: the smallest key taken, and the largest left, or -Infinity if none is. */
interface Cut {
  lastIn: number;
  firstOut: number;
}

/**
 * The cut after the `taken` largest of the first `count` keys, of which `overHalf` are above one half. Among remainders
 * it falls only a few places from there, so one pass shortlists those few. A hot loop, which indexes without checks.
 */
export function findCut(keys: Float64Array, count: number, taken: number, overHalf: number): Cut {
  const downwards = taken >= overHalf;
  const steps = Math.abs(taken - overHalf);
  // Keys are signed to grow on the way from one half to the cut, so the shortlist's furthest is on top.
  const sign = downwards ? -1 : 1;
  const shortlist = scratchHeap;
  shortlist.reset(steps + 1, Infinity);
  let afterCut = Infinity;
  let beforeCut = -Infinity;
  for (let unit = 0; unit < count; unit++) {
    const key = keys[unit] as number;
    const signed = sign * key;
    if (key > 0.5 === downwards) {
      if (signed > beforeCut) beforeCut = signed;
    } else if (signed < afterCut) afterCut = shortlist.replaceTop(unit, signed);
  }
  if (steps > 0) beforeCut = shortlist.replaceTop(0, -Infinity);
  return downwards ? { lastIn: -beforeCut, firstOut: -afterCut } : { lastIn: afterCut, firstOut: beforeCut };
}
