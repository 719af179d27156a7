import type { Area, ModernShape } from "./types";

/** The day on which the Constitution took effect, and the maps begin. */
export const FIRST_DAY = "1789-03-04";

export function modernArea({ code, name, joined, faces }: ModernShape): Area {
  return { id: code, name, kind: "state", state: code, start: joined ?? FIRST_DAY, end: null, note: null, faces };
}

/** Every area in force on a date. A state that has no row then is in today's shape. */
export function areasOn({ areas, modern }: { areas: Area[]; modern: ModernShape[] }, date: string): Area[] {
  const dated = areas.filter(({ start, end }) => start <= date && (end === null || date < end));
  const hasRow = (code: string): boolean => dated.some(({ kind, state }) => kind === "state" && state === code);
  return [...modern.filter(({ code, joined }) => joined && joined <= date && !hasRow(code)).map(modernArea), ...dated];
}
