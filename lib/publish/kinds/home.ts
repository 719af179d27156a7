import {
  type Atlas,
  type Census,
  type Election,
  findElection,
  PRESETS,
  type Revisable,
  rulePhrase,
  type Timeline,
  timelineOf,
  whatIf,
  whatIfFinding,
  whatTurns,
} from "../../history";
import { SITE_NAME } from "../project";
import { singlePage } from "./kind";
import { correctionsTo, everyMethod, precomputed } from "./precomputed";

export interface HomeFigures {
  /** The first preset, through all of history. */
  featured: { finding: string; rule: string; timeline: Timeline };
  /** What turns under each preset. */
  turning: string[];
  /** Seats moved, by census and then by method. */
  moved: number[][];
}

export interface HomeProps extends Revisable {
  election: Election;
  projection: Census | null;
  figures: HomeFigures;
}

function figuresOf(atlas: Atlas): HomeFigures {
  const result = whatIf(atlas, PRESETS[0].settings);
  return {
    featured: { finding: whatIfFinding(result), rule: rulePhrase(result), timeline: timelineOf(result) },
    turning: PRESETS.map(({ settings }) => whatTurns(whatIf(atlas, settings))),
    moved: everyMethod(atlas).map(({ runs }) => runs.map((run) => run?.seatsMoved ?? 0)),
  };
}

function homeProps(atlas: Atlas): HomeProps {
  const { censuses, elections, congresses, rollCalls, projection } = atlas;
  const election = findElection(atlas, 1876);
  const states = election.states.map(({ code, name, ballots }) => ({ code, name, ballots }));
  return {
    election: { ...election, note: null, states },
    projection,
    figures: precomputed(atlas, [censuses, elections, congresses, rollCalls], figuresOf),
    ...correctionsTo(atlas, censuses),
  };
}

export const homeKind = singlePage<HomeProps>(
  null,
  {
    name: "index",
    title: SITE_NAME,
    description:
      "Every US House apportionment since 1790, re-run under every method, and the presidents, House majorities and votes that would have turned.",
    keys: {
      method: { fallback: "hamilton", says: "1876 under {}" },
      census: { says: "the census of {}" },
      rule: { fallback: "jefferson", like: "method", says: "its map under {}" },
    },
    neighbours: ["election-1876"],
  },
  { props: homeProps },
);
