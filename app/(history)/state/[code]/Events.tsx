import type { ReactNode } from "react";
import { Fold } from "@/app/_parts/Fold";
import { Link } from "@/app/_parts/Link";
import type { StateProps } from "@/lib/publish/kinds/state";

const GROUPS = [
  ["elections", "Presidential elections"],
  ["congresses", "Congresses, by first year"],
  ["rollCalls", "Close votes"],
] as const;

/** The elections, Congresses and votes in which a state took part. */
export function Events({ name, events }: { name: string; events: StateProps["events"] }): ReactNode {
  return (
    <>
      <h2>{name} in elections, Congresses and votes</h2>
      {GROUPS.map(([kind, title]) => (
        <Fold key={kind} title={`${title} (${events[kind].length})`}>
          <p className="event-links">
            {events[kind].map(([to, label]) => (
              <Link key={to} to={to}>
                {label}
              </Link>
            ))}
          </p>
        </Fold>
      ))}
    </>
  );
}
