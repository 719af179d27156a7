import type { ReactNode } from "react";
import { atlas, tables } from "@/app/_data/load";
import { Link } from "@/app/_parts/Link";

import { actPhrase, capitalise, checkAct, listOf } from "@/lib/history";

export function Gaps(): ReactNode {
  const missed = atlas.censuses.flatMap((census) =>
    census.acts.filter((act) => checkAct(census, act)?.reproduced === false).map((act) => ({ census, act })),
  );
  const unconfirmed = tables["electoral-votes"].filter(({ basis }) => basis === "unconfirmed");
  const firstPopular = atlas.elections.find(({ states }) => states.some(({ popular }) => popular));
  return (
    <>
      <h2 id="gaps">Known gaps</h2>
      <ul className="steps">
        <li>
          The method that Congress used, or that historians say it used, does not reproduce {missed.length} acts. No
          figure was adjusted to make one fit.
          <ul>
            {missed.map(({ census, act }) => (
              <li key={act.id}>
                <Link to={`census-${census.year}`}>{capitalise(actPhrase(act))}</Link>. {census.note}
              </li>
            ))}
          </ul>
        </li>
        <li>
          Resident counts are not apportionment populations, and can give other seats. The atlas uses the count that the
          law used unless you choose otherwise. Counts of citizens and corrections for coverage are survey estimates,
          and have never been used to apportion.
        </li>
        <li>
          The reason or pledge is unconfirmed for {unconfirmed.length} blocks of electoral votes, in{" "}
          {listOf([...new Set(unconfirmed.map(({ year }) => year))])}.
        </li>
        <li>
          Popular votes by state were read second-hand, and series differ. Before {firstPopular?.year} they disagree too
          much, and are left out. Black Southerners were{" "}
          <Link to="sources" anchor="source-records-of-rights">
            largely kept from voting
          </Link>{" "}
          from about 1900 until 1965, and many before that.
        </li>
        <li>
          Delegations were counted from lists of members, as no table by state was found. Party labels before 1837 are
          historians’ classifications.
        </li>
        <li>
          The {atlas.rollCalls.length} roll calls were chosen for closeness and fame, so the share of them that a
          scenario reverses means nothing. Those before 1993 come from Voteview, and were identified by their totals and
          dates.
        </li>
        <li>
          Balinski and Young’s <cite>Fair Representation</cite>, the standard reference, could not be consulted. It is
          the source of no figure here.
        </li>
      </ul>
    </>
  );
}
