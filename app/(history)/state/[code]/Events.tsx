import type { ReactNode } from "react";
import { useCensuses } from "@/app/_data/record/censuses";
import { Fold } from "@/app/_parts/Fold";
import { applicableSettings, type Settings } from "@/lib/history";
import { congressAddress, electionAddress, rollCallAddress } from "@/lib/publish";
import type { StateEvent, StateProps } from "@/lib/publish/kinds/state";

interface Props {
  name: string;
  events: StateProps["events"];
  settings: Settings;
}

/** The elections, Congresses and votes in which a state took part. Each link carries as much of the scenario as applies. */
export function Events({ name, events, settings }: Props): ReactNode {
  const applying = new Map<number | null, Settings>(
    useCensuses().map((census) => [census.year, applicableSettings(census, settings)]),
  );
  const group = (
    title: string,
    all: StateEvent[],
    address: (subject: string, query: Settings) => string,
  ): ReactNode => (
    <Fold title={`${title} (${all.length})`}>
      <p className="event-links">
        {all.map(([subject, label, census]) => (
          <a key={subject} href={address(String(subject), applying.get(census) ?? {})}>
            {label}
          </a>
        ))}
      </p>
    </Fold>
  );
  return (
    <>
      <h2>{name} in elections, Congresses and votes</h2>
      {group("Presidential elections", events.elections, (year, query) => electionAddress(Number(year), query))}
      {group("Congresses, by first year", events.congresses, (number, query) => congressAddress(Number(number), query))}
      {group("Close votes", events.rollCalls, rollCallAddress)}
    </>
  );
}
