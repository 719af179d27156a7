import { sum } from "d3-array";
import { at, type Method } from "../../apportion";
import type { Plan } from "../census/plan";
import type { SeatTie } from "../census/scenario";
import { ordinal } from "../format";
import { findAct } from "../lookup";
import type { Settings } from "../settings/entries";
import { ScenarioError } from "../settings/error";
import { keysOf, parseSettings, type WithSettings, withSettings } from "../settings/parse";
import { scopeOf } from "../settings/scope";
import type { Census, Congress, Place } from "../types";
import { type Body, bodyOf, delegationOf, type Sizes, sizeAt } from "./blocs";
import { type Contest, judge } from "./contest";
import { type SizeRule, seatingOf, unitsOf } from "./seating";

/** A Congress's delegations, in blocs by party or by vote, made ready to be counted on other seats. */
export interface Chamber extends Body {
  /** The states of each delegation: one, or a parent and the state carved from it. */
  pools: (Place & { held: number })[][];
  /** Each delegation's size in history. */
  held: number[];
  rules: SizeRule[];
}

/** `blocsIn` gives a state's members in each of `width` columns. */
export function chamberOf(
  congress: Congress,
  census: Census | null,
  width: number,
  blocsIn: (state: Congress["states"][number], held: number) => number[],
): Chamber {
  checkCensus(congress, census);
  const parentOf = (code: string): string => census?.admissions.find((each) => each.code === code)?.takenFrom ?? code;
  const pooled = new Map<string, { states: Chamber["pools"][number]; blocs: number[] }>();
  for (const state of congress.states) {
    const held = sum(Object.values(state.seats));
    const { states = [], blocs = [] } = pooled.get(parentOf(state.code)) ?? {};
    pooled.set(parentOf(state.code), {
      states: [...states, { code: state.code, name: state.name, held }],
      blocs: blocsIn(state, held).map((count, column) => count + (blocs[column] ?? 0)),
    });
  }
  const pools = [...pooled.values()].map(({ states }) => states);
  const held = pools.map((states) => sum(states, (state) => state.held));
  const delegations = [...pooled.values()].map(({ blocs }, index) =>
    delegationOf(at(held, index), [...blocs.entries()]),
  );
  const units = census && unitsOf(census);
  const enacted = census && findAct(census, congress.act ?? undefined).seats;
  const rules = [...pooled.keys()].map((code, index): SizeRule => {
    const unit = units?.get(code) ?? null;
    return { unit, plus: at(held, index) - (unit === null ? 0 : (enacted?.[code] ?? 0)), part: null };
  });
  return { ...bodyOf(width, delegations), pools, held, rules };
}

export interface ResizedDelegation extends Place {
  /** Its seats in history, vacant ones included, and in the recount. */
  held: number;
  size: number;
  change: number;
  /** Its members were not all alike, so that keeping their proportions is an assumption. */
  divided: boolean;
  /** Admitted since the census, so that it keeps its size. */
  admitted: boolean;
  /** The state with which it shares its gain or loss: Maine and Massachusetts, West Virginia and Virginia. */
  pooledWith: Place | null;
}

/** What the recounts of a Congress and of a roll call have in common. */
export interface HouseRecount<Count = unknown> extends WithSettings {
  congress: Congress;
  /** Null in the first two Congresses. */
  plan: Plan | null;
  /** Null for the enacted seats. */
  method: Method | null;
  /** All seats, with vacant ones and those of states admitted since the census. */
  house: number;
  ties: SeatTie[];
  states: ResizedDelegation[];
  count: Count;
  history: Count;
  /** The count under the act's credited method alone, if that is the method in use and it misses the act. */
  credited: Count | null;
  /** Whether any delegation changes in size. */
  changed: boolean;
  turns: boolean;
  /** Whether the outcome is the same however the changes in divided delegations fall. */
  holds: boolean;
}

function checkCensus(congress: Congress, census: Census | null): void {
  if ((census?.year ?? null) === congress.census) return;
  const used = congress.census === null ? "no census" : `the census of ${congress.census}`;
  throw new ScenarioError(null, `The ${ordinal(congress.number)} Congress was seated by ${used}.`);
}

interface Reseated<Count> {
  sizes: Sizes;
  /** In the order of the Congress's states. */
  delegations: ResizedDelegation[];
  common: Omit<HouseRecount<Count>, "states">;
}

/** Each delegation gains or loses the seats that the scenario gives its state against the Congress's act. */
export function reseat<Count>(
  subject: "congress" | "roll-call",
  [congress, census, settings]: [Congress, Census | null, Settings],
  { chamber, ...contest }: Contest<Count> & { chamber: Chamber },
): Reseated<Count> {
  const parsed = parseSettings(settings, scopeOf(subject, census));
  const [key] = keysOf(parsed);
  if (!census && key) {
    const cause = "its seats were set before any census was used. Choose the 3rd Congress or a later one";
    throw new ScenarioError(key, `The ${ordinal(congress.number)} Congress cannot be recounted: ${cause}.`);
  }
  const seating = census && seatingOf(census, parsed);
  const { sizes, count, turns, holds, credited } = judge(contest, seating);
  const order = congress.states.map(({ code }) => code);
  const delegations = chamber.pools
    .flatMap((pool, index) =>
      pool.map((state): ResizedDelegation => {
        const size =
          pool.length === 1 ? sizeAt(sizes, index) : (sizeAt(sizes, index) * state.held) / at(chamber.held, index);
        const other = pool.find(({ code }) => code !== state.code);
        return {
          ...state,
          size,
          change: size - state.held,
          divided: at(chamber.delegations, index).assumed,
          admitted: census !== null && at(chamber.rules, index).unit === null,
          pooledWith: other ? { code: other.code, name: other.name } : null,
        };
      }),
    )
    .sort((a, b) => order.indexOf(a.code) - order.indexOf(b.code));
  const common = {
    congress,
    plan: seating?.plan ?? null,
    ...withSettings(parsed),
    method: seating?.method ?? null,
    house: Math.round(sum(delegations, ({ size }) => size)),
    ties: seating?.ties ?? [],
    count,
    history: contest.history,
    credited: credited(),
    turns,
    holds: holds(),
    changed: delegations.some(({ change }) => change !== 0),
  };
  return { sizes, delegations, common };
}

/** The size that the `house` setting speaks of, which leaves out the seats of states admitted since the census. */
export function apportionedSize({ congress, states }: HouseRecount, census: Census): number {
  const changes = states.map(({ change }) => change);
  return findAct(census, congress.act ?? undefined).size + Math.round(sum(changes));
}
