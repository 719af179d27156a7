import {
  type Atlas,
  asOfEdition,
  censusesByMethod,
  correctionsSince,
  type Revisable,
  reviseAcross,
} from "../../history";
import { finish } from "../../steps";

/** Work that many pages share, done once for each edition of the record. */
export function once<T>(work: (atlas: Atlas) => T): (atlas: Atlas) => T {
  const done = new WeakMap<Atlas, T>();
  return (atlas) => {
    const value = done.get(atlas) ?? work(atlas);
    done.set(atlas, value);
    return value;
  };
}

const earlierEditions = once((atlas) => new Map(atlas.editions.map(({ id }) => [id, asOfEdition(atlas, id)])));

export const everyMethod = once(({ censuses }) => finish(censusesByMethod(censuses)));

/** Figures that the build works out from `parts` of the record, in a form that replays an earlier edition. */
export function precomputed<T extends object>(atlas: Atlas, parts: unknown, work: (record: Atlas) => T): T & Revisable {
  const today = work(atlas);
  const earlier = (id: string): T => work(earlierEditions(atlas).get(id) ?? atlas);
  return { ...today, ...reviseAcross(atlas.editions, today, earlier, (id) => correctionsSince(parts, id)) };
}

/**
 * The props of a view that imports its part of the record. They hold no figure, only the corrections to those parts,
 * which the frame lists when an address names an earlier edition.
 */
export function correctionsTo({ editions }: Atlas, parts: unknown, state?: string): Revisable {
  const revisions = editions.flatMap(({ id }) => {
    const corrections = correctionsSince(parts, id).filter((each) => !state || (each.state ?? state) === state);
    return corrections.length > 0 ? [{ editions: [id], changes: [], corrections }] : [];
  });
  return revisions.length > 0 ? { revisions } : {};
}
