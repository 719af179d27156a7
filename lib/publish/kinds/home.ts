import {
  type Atlas,
  type Census,
  type Election,
  findElection,
  type Revisable,
  whatIf,
  whatIfEffect,
  whatIfHeadline,
  withoutPopularVotes,
} from "../../history";
import { SITE_NAME } from "../project";
import { singlePage } from "./kind";
import { correctionsTo, precomputed } from "./precomputed";

export interface HomeFigures {
  /** What all of history comes to without the three-fifths clause, and how many results change. */
  clause: { finding: string; results: number };
}

export interface HomeProps extends Revisable {
  election: Election;
  projection: Census | null;
  figures: HomeFigures;
}

function figuresOf(atlas: Atlas): HomeFigures {
  const result = whatIf(atlas, { enslaved: 0 });
  return { clause: { finding: whatIfHeadline(result).title, results: whatIfEffect(result) } };
}

function homeProps(atlas: Atlas): HomeProps {
  const { censuses, elections, congresses, rollCalls, projection } = atlas;
  const election = findElection(atlas, 1876);

  return {
    election: { ...withoutPopularVotes(election), note: null },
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
      "Every US House apportionment since 1790, re-run under every method, and the presidents, House majorities and votes that might have gone the other way.",
    keys: {
      method: { fallback: "hamilton", says: "1876 under {}" },
      census: { says: "the census of {}" },
      rule: { fallback: "jefferson", like: "method", says: "its map under {}" },
    },
    neighbours: ["election-1876"],
    moved: { grid: "methods.html", timeline: "what-if.html?enslaved=0" },
  },
  { props: homeProps },
);
