"use client";

import { type ReactNode, useMemo } from "react";
import { AsRecorded, DependsOn } from "@/app/_figures/DependsOn";
import { Heading } from "@/app/_frame/Heading";
import { Related } from "@/app/_frame/Related";
import { Fold } from "@/app/_parts/Fold";
import { Term } from "@/app/_parts/Term";
import { DEBATED_METHODS, METHODS } from "@/lib/apportion";
import { STORIES } from "@/lib/publish";
import { type BareCensus, describeBreaches, describeEvenHanded, describeExtremes, standingOf } from "@/lib/teach";
import { BiasByCensus, MeanBias } from "./BiasCharts";
import { Grid } from "./Grid";
import { Impossibility } from "./Impossibility";
import { BiasTable, PromisesTable, ViolationsTable } from "./MethodTables";
import { ParadoxFinder } from "./ParadoxFinder";
import { SIGNPOSTS_DRAWN, SignpostChart } from "./SignpostChart";

const STORIES_ON_METHODS = ["1792", "1832", "alabama", "population-paradox", "new-state", "1941"];

interface Props {
  censuses: BareCensus[];
  names: Record<string, string>;
  /** Seats moved, by census and then by method. */
  moved: number[][];
}

export function MethodsView({ censuses, names, moved }: Props): ReactNode {
  const standings = useMemo(() => METHODS.map((method) => standingOf(censuses, method)), [censuses]);
  return (
    <AsRecorded>
      <div className="methods-row">
        <Heading kicker="Methods" title="No way of rounding the seats avoids every fault">
          A state’s exact share of the House, its <Term id="quota">quota</Term>, is hardly ever a whole number.{" "}
          <Term id="divisor">Divisor</Term> methods divide every population by one number and round the results. Quota
          methods keep each state to its quota, rounded up or down.{" "}
          <a href="#impossibility">Neither kind can promise everything.</a>
        </Heading>
        <MeanBias standings={standings} />
      </div>
      <h2>Whom they favour</h2>
      <div className="methods-row">
        <p>
          {describeExtremes(standings)} Bias is the percent by which the smallest third of states has more seats per
          person than the largest third. States with a quota under one half are left out, since they owe their seat to
          the Constitution. {describeEvenHanded(standings)}
        </p>
        <BiasByCensus standings={standings} />
      </div>
      <Fold title="Every method’s bias at every census">
        <BiasTable standings={standings} />
      </Fold>
      <h2>What each would have changed</h2>
      <Grid censuses={censuses} moved={moved} />
      <h2>What each can promise</h2>
      <PromisesTable censuses={censuses} />
      <Impossibility standings={standings} names={names} />
      <h2>Where they round</h2>
      <SignpostChart
        id="signposts"
        title="The five classic divisor methods on a number line"
        note="A quotient rounds up once it passes a signpost. An early signpost helps small states most, since one seat is a larger part of their share."
        lines={DEBATED_METHODS.flatMap(({ name, kind, rule }) =>
          kind === "divisor"
            ? [{ label: name, signposts: Array.from({ length: SIGNPOSTS_DRAWN }, (_, k) => rule.signpost(k)) }]
            : [],
        )}
      />
      <h2>When they break quota</h2>
      <p>{describeBreaches(standings)}</p>
      <Fold title="Every method’s breaches at every census">
        <ViolationsTable standings={standings} />
      </Fold>
      <h2 id="finder">Find an Alabama paradox</h2>
      <DependsOn only={["census", "method", "from", "to"]}>
        <ParadoxFinder censuses={censuses} names={names} />
      </DependsOn>
      <Related
        stories={STORIES.filter(({ name }) => STORIES_ON_METHODS.includes(name))}
        methods={METHODS.map(({ id }) => id)}
        more={[{ label: "Glossary", to: "glossary" }]}
      />
    </AsRecorded>
  );
}
