import type { ReactNode } from "react";
import { carry } from "@/app/_controls/carry";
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
  type Settings,
  votesNotes,
} from "@/lib/history";
import { type CensusStop, electionAddress, votesAddress } from "@/lib/publish";

export function ElectionStepper({
  election,
  stops,
  settings,
}: {
  election: Election;
  stops: CensusStop[];
  settings: Settings;
}): ReactNode {
  return (
    <Stepper
      name="Elections"
      title={`Election of ${election.year}`}
      stops={stops.map((stop) => ({
        label: String(stop.year),
        href: electionAddress(stop.year, { ...carry(settings, stop) }),
      }))}
      at={stops.findIndex(({ year }) => year === election.year)}
    />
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
        {electedNote(election)} <Link href={votesAddress(year)}>Sources for every vote</Link>.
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
          const href = votesAddress(year, id);
          return {
            cells: [
              name,
              { value: official, href },
              { value: pledgedVotes(election, id), href },
              ...(popular ? [votes === null ? null : { value: votes, href }] : []),
              party,
            ],
          };
        })}
      />
    </section>
  );
}
