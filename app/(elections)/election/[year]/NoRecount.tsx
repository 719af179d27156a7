import type { ReactNode } from "react";
import { Heading } from "@/app/_frame/Heading";
import { Related } from "@/app/_frame/Related";
import { type ElectionProps, STORIES } from "@/lib/publish";
import { ElectionStepper, WhatHappened } from "./ElectionParts";

export function NoRecount({ election, years }: Pick<ElectionProps, "election" | "years">): ReactNode {
  return (
    <div className="column">
      <Heading
        kicker={<ElectionStepper election={election} years={years} />}
        title={`No census lay behind ${election.year}, so it cannot be recounted`}
      >
        A recount apportions a census afresh. The seats of the first Congress were written into the Constitution.
      </Heading>
      <WhatHappened election={election} />
      <Related stories={STORIES.filter(({ name }) => name === "1792")} elections={years.slice(1, 2)} />
    </div>
  );
}
