"use client";

import { type ReactNode, useMemo } from "react";
import { useCensuses } from "@/app/_data/record/censuses";
import { AsRecorded } from "@/app/_figures/DependsOn";
import { censusOf, withProjection } from "@/lib/history";
import type { HomeProps } from "@/lib/publish/kinds/home";
import { CensusExplorer } from "./CensusExplorer";
import { Grid } from "./Grid";
import { Lead } from "./Lead";
import { OneRule } from "./OneRule";
import { WaysIn, WaysOut } from "./Ways";

export function HomeView({ election, projection, figures }: HomeProps): ReactNode {
  const censuses = useCensuses();
  const all = useMemo(() => withProjection({ censuses, projection }), [censuses, projection]);
  return (
    <AsRecorded>
      <div className="home">
        <Lead election={election} census={censusOf({ censuses, projection }, election)} />
        <OneRule {...figures} />
        <WaysIn censuses={censuses} />
        <h2 id="censuses">Every census, every method</h2>
        <p className="standfirst">
          A state’s exact share of the House might be 3.48 seats, and seats come whole. The rule for rounding is called
          a method, and Congress has argued over it since 1792.
        </p>
        <CensusExplorer censuses={all} />
        <Grid censuses={censuses} moved={figures.moved} />
        <WaysOut />
      </div>
    </AsRecorded>
  );
}
