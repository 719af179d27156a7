import type { ReactNode } from "react";
import { tables } from "@/app/_data/load";
import { Link } from "@/app/_parts/Link";

export function Maps(): ReactNode {
  const fromNewberry = tables.areas.filter(({ sources }) => sources.split(";").includes("newberry-ahcb"));
  return (
    <>
      <h2 id="maps">How the maps were made</h2>
      <p>
        Of the {tables.areas.length} <Link to="areas">territories, claims and old shapes of states</Link>,{" "}
        {fromNewberry.length} take their names and dates from the Newberry Library’s{" "}
        <Link to="sources" anchor="source-newberry-ahcb">
          <cite>Atlas of Historical County Boundaries</cite>
        </Link>
        . None of its coordinates is used. The shapes are the Census Bureau’s{" "}
        <Link to="sources" anchor="source-us-atlas">
          counties of today
        </Link>
        , merged, and cut along the lines that statutes and treaties name.
      </p>
      <p>
        When the table was compiled, 118 of its larger areas were laid on Newberry’s, and 113 overlapped them by 95% or
        more. The rest are two shapes each of Orleans Territory and Arkansas Territory, and Rupert’s Land. Louisiana
        before 1819 and Rupert’s Land had no agreed limits, and are sketched by their watersheds.
      </p>
      <p>
        Most of this land was, or had been, Native nations’, whose borders we do not draw. Nor do the maps show land
        outside today’s border, secession, Greer County, Spain’s claim north of 31°, Maine’s disputed north, or most
        changes under 1,500 square miles, such as the Toledo Strip and Alexandria.
      </p>
    </>
  );
}
