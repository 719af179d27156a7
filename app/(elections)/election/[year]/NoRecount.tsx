import type { ReactNode } from "react";
import { Heading } from "@/app/_frame/Heading";
import { Related } from "@/app/_frame/Related";
import type { Election } from "@/lib/history";
import { type CensusStop, STORIES } from "@/lib/publish";
import { ElectionStepper, WhatHappened } from "./ElectionParts";

export function NoRecount({ election, stops }: { election: Election; stops: CensusStop[] }): ReactNode {
  return (
    <div className="column">
      <Heading
        kicker={<ElectionStepper election={election} stops={stops} settings={{}} />}
        title={`The election of ${election.year} cannot be recounted, because no census lay behind its electors.`}
      >
        A recount lets voters and legislatures choose as they did, and changes only the number of electors, by
        apportioning a census afresh. The seats of the first Congress were written into the Constitution, so there is no
        count to apportion.
      </Heading>
      <WhatHappened election={election} />
      <Related
        stories={STORIES.filter(({ name }) => name === "1792")}
        elections={stops.slice(1, 2).map(({ year }) => year)}
      />
    </div>
  );
}
