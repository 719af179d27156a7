import { actPhrase, capitalise, formatNumber, formatSigned } from "../format";
import type { Act } from "../types";
import type { HouseRecount } from "./chamber";
import { usualMethod } from "./seating";

/** Which method was used when the reader named none. Empty otherwise. */
export function usualMethodNote({ parsed, method, plan }: Pick<HouseRecount, "parsed" | "method" | "plan">): string {
  if (!method || !plan || parsed.method) return "";
  const why = plan.act.method
    ? `which Congress used, or is said by historians to have used, for ${actPhrase(plan.act)}`
    : "as Congress made no apportionment to follow";
  return `Seats are apportioned by ${method.phrase}, ${why}.`;
}

/** The part of a change in some lead that the act's usual method makes by itself. */
export function creditedCause(
  act: Act,
  lead: string,
  [history, alone, now]: [number, number, number],
  turnsAlone: boolean,
  decimals: number,
): string {
  const { phrase } = usualMethod(act);
  const cause = act.method
    ? `${capitalise(phrase)} does not itself reproduce ${actPhrase(act)}`
    : `Congress made no apportionment in ${act.id.slice(0, 4)}, so ${phrase} itself moves seats`;
  const signed = (change: number): string => formatSigned(change, (value) => formatNumber(value, decimals));
  const same = (a: number, b: number): boolean => Math.abs(a - b) < 1e-9;
  const enough = turnsAlone ? ", and is enough to change the result" : "";
  if (same(alone, history)) return `${cause}, but that alone makes no change in ${lead}.`;
  if (same(alone, now))
    return `${cause}. That accounts for all of the change in ${lead}, ${signed(now - history)}${enough}.`;
  return `${cause}. The change in ${lead} is ${signed(now - history)}; that method alone makes it ${signed(alone - history)}${enough}.`;
}
