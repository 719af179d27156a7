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
