import type { Method } from "../../apportion";
import { type Census, capitalise, findAct, parseSettings, ScenarioError, type Settings, scopeOf } from "../../history";
import { dealStep } from "./deal";
import { divisorStep } from "./divisor";
import { remaindersStep } from "./remainders";
import { sharesStep } from "./shares";
import { signpostsStep } from "./signposts";
import type { Step } from "./step";

export { CLASSIC_METHODS, seatAtStake } from "./signposts";
export type { Dial, Frame, Step } from "./step";

export const STEPS: Step[] = [sharesStep, divisorStep, signpostsStep, dealStep, remaindersStep];

/** The step that an address asks for. A divisor needs no other word, nor does the id of a step's figure. */
export function stepOf({ step, divisor, embed }: Partial<Record<string, string>>): Step {
  const named = (id: string | undefined): Step | undefined => STEPS.find((each) => each.id === id);
  return named(step) ?? named(embed) ?? (divisor ? divisorStep : sharesStep);
}

/** The method of a step whose address names none: today's law where it was in force, and else plain rounding. */
export function openingMethod({ kinds }: Step, census: Census): string {
  if (kinds.includes("remainder")) return "hamilton";
  return census.projected || findAct(census).method === "hill" ? "hill" : "webster";
}

export const canShow = ({ kinds }: Step, method: Method | null | undefined): boolean =>
  kinds.some((kind) => kind === method?.kind);

/** The settings that a step runs on. It refuses a method that it cannot show, rather than show another in its place. */
export function settingsFor(step: Step, census: Census, settings: Settings): Settings {
  const { method } = parseSettings(settings, scopeOf("census", census));
  if (step.kinds.length === 0) return { ...settings, method: undefined };
  if (!method) return { ...settings, method: openingMethod(step, census) };
  if (canShow(step, method)) return settings;
  const other = STEPS.find((each) => canShow(each, method)) ?? sharesStep;
  const advice = `Choose another method, or go to step ${STEPS.indexOf(other) + 1}`;
  throw new ScenarioError("method", `${capitalise(method.phrase)} does not work this way. ${advice}.`);
}
