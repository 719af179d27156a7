import type { CSSProperties, ReactNode } from "react";
import { isDark } from "@/app/_figures/colours";
import { Legend } from "@/app/_figures/Legend";
import { partyColour } from "@/app/_figures/party-colours";
import { partyLegend } from "@/app/_figures/party-legend";
import { Link } from "@/app/_parts/Link";
import { formatCount, hasRule, presidentsLead, type WhatIf } from "@/lib/history";

type TileProps = WhatIf["elections"][number] & { marked: boolean };

function Tile({ event, year, count, turns, marked }: TileProps): ReactNode {
  const winner = event.candidates.find(({ id }) => id === count?.winner);
  const lead = count && winner && presidentsLead({ ...event, winner: winner.id }, count);
  const outcome = count ? (winner?.shortName ?? (count.tied ? "Tie" : "No majority")) : "No answer";
  const colour = partyColour(winner?.party);
  return (
    <Link
      to={`election-${year}`}
      className={turns ? `turned${isDark(colour) ? " on-dark" : ""}` : marked ? "marked" : undefined}
      style={{ "--party": colour } as CSSProperties}
    >
      <b>{year}</b> <span className="winner-name">{outcome}</span>{" "}
      <small>{lead ? `by ${formatCount(lead)}` : ""}</small>
      {turns && <span className="unseen">, which goes the other way</span>}
      {marked && <span className="unseen">, which another method would change</span>}
    </Link>
  );
}

/** Every election under the rule, as a link that carries it. Without a rule, the `fragile` years are marked. */
export function ElectionTiles({ result, fragile }: { result: WhatIf; fragile: number[] }): ReactNode {
  const ruled = hasRule(result);
  const parties = result.elections.map(
    ({ event, count }) => event.candidates.find(({ id }) => id === count?.winner)?.party ?? "",
  );
  return (
    <nav aria-label="Elections">
      <p className="tiles-title">
        {ruled ? "A solid tile goes the other way." : "An outlined one changes under another method."} Choose any year.
      </p>
      <div className="election-tiles">
        {result.elections.map((outcome) => (
          <Tile key={outcome.year} {...outcome} marked={!ruled && fragile.includes(outcome.year)} />
        ))}
      </div>
      <Legend items={partyLegend(parties).map((item) => ({ ...item, opacity: 0.4 }))} />
    </nav>
  );
}
