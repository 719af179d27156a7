import type { Method } from "../../apportion";
import {
  type Census,
  capitalise,
  formatNumber,
  type Headline,
  MOST_SEATS,
  ordinal,
  type Scenario,
  ScenarioError,
  type Settings,
  type StateBar,
  spell,
} from "../../history";
import { readTyped } from "../answers";

/** A slider, under a chart of what each of its positions comes to. */
export interface Dial {
  label: string;
  shown: string;
  min: number;
  max: number;
  value: number;
  /** What the address holds for a position. */
  spell?(value: number): string;
  /** Where it comes to rest, on its way from one position to another. Without this it moves by whole numbers. */
  settle?(from: number, to: number, dragged: boolean): number;
  ticks: [value: number, label: string][];
  chart: {
    title: string;
    /** Each height holds until the next point. */
    points: [value: number, height: number][];
    /** At the present position. */
    height: number;
    target?: { height: number; label: string };
    /** Positions worth finding. */
    bands?: { from: number; to: number; label?: string; tone: "gain" | "loss" }[];
  };
}

export interface Score {
  label: string;
  value: number;
  /** One of these follows the value. */
  outOf?: number;
  unit?: string;
  tone?: "gain" | "loss";
  verdict: string;
}

/** All that one step of the explainer shows, at one position of its slider. */
export interface Frame {
  scenario: Scenario;
  headline: Headline;
  /** It names the whole scenario, for a picture that leaves the page. */
  title: string;
  howToRead: string;
  /** The row that matters most, in words, for a screen too narrow for notes in the rows. */
  spotlight?: string;
  dial: Dial;
  score: Score;
  /** Buttons, each of which moves the slider. */
  moves: { label: string; to: number }[];
  bars: StateBar[];
}

export interface Step {
  id: string;
  name: string;
  /** The key of the address that its slider sets. */
  key: "seats" | "divisor" | "method";
  /** The kinds of method that it can show. With none, no method comes into it. */
  kinds: Method["kind"][];
  plays?: boolean;
  /** Does once the work that no position of the slider changes. Either part throws a ScenarioError if there is no answer. */
  prepare(census: Census, settings: Settings): (position: string | undefined) => Frame;
}

export function readSeats(text: string | undefined, least: number, most = MOST_SEATS): number | undefined {
  if (text === undefined) return undefined;
  const seats = readTyped(text);
  if (Number.isInteger(seats) && seats >= least && seats <= most) return seats;
  const limits = `from ${formatNumber(least)} to ${formatNumber(most)}`;
  throw new ScenarioError(null, `The number of seats must be a whole number ${limits}, not “${text}”.`);
}

const ORDINALS = "first second third fourth fifth sixth seventh eighth ninth".split(" ");

export const nthSeat = (seat: number): string => `${ORDINALS[seat - 1] ?? ordinal(seat)} seat`;

/** "Two too many." */
export const surplusWords = (surplus: number): string =>
  `${capitalise(spell(Math.abs(surplus)))} too ${surplus > 0 ? "many" : "few"}.`;
