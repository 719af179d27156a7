import type { ReactNode } from "react";
import { DataTable } from "@/app/_figures/DataTable";
import { Stepper } from "@/app/_frame/Stepper";
import { Link } from "@/app/_parts/Link";
import {
  asPledgedPhrase,
  capitalise,
  type Election,
  electedNote,
  hasPopularVotes,
  pledgedVotes,
  popularTotal,
  votesNotes,
} from "@/lib/history";
import type { ElectionProps } from "@/lib/publish";

export function ElectionStepper({ election, years }: Pick<ElectionProps, "election" | "years">): ReactNode {
  const stops = years.map((year) => ({ label: String(year), to: `election-${year}` }));
  return (
    <Stepper name="Elections" title={`Election of ${election.year}`} stops={stops} at={years.indexOf(election.year)} />
  );
}

/** The official count, the count as pledged and the popular vote, each one step from its source. */
export function WhatHappened({ election }: { election: Election }): ReactNode {
  const { year, candidates } = election;
  // Series differ, so a page that shows votes by state gives their sums here too.
  const byState = hasPopularVotes(election);
  const popular = candidates.some((candidate) => candidate.popular !== null);
  return (
    <section>
      <h2>What happened</h2>
      <p>
        {electedNote(election)} <Link to={`votes-${year}`}>Sources for every vote</Link>.
      </p>
      <DataTable
        id="history"
        title={`The votes of ${year}`}
        {...votesNotes(election)}
        columns={[
          { label: "Candidate" },
          { label: "Official" },
          { label: "Pledged", shown: capitalise(asPledgedPhrase(election)) },
          ...(popular ? [{ label: "Popular vote" }] : []),
          { label: "Party", text: true, csvOnly: candidates.every(({ party }) => !party) },
        ]}
        rows={candidates.map(({ id, name, party, official, popular: national }) => {
          const votes = byState ? popularTotal(election, id) : national;
          const link = { to: `votes-${year}`, anchor: id };
          return {
            cells: [
              name,
              { value: official, link },
              { value: pledgedVotes(election, id), link },
              ...(popular ? [votes === null ? null : { value: votes, link }] : []),
              party,
            ],
          };
        })}
      />
    </section>
  );
}
