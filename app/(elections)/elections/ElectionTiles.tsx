import type { ReactNode } from "react";
import { partyColour } from "@/app/_figures/party-colours";
import { Link } from "@/app/_parts/Link";
import {
  formatCount,
  formatSigned,
  hasRule,
  noAnswerNote,
  presidentsLead,
  rulePhrase,
  type WhatIf,
} from "@/lib/history";

type TileProps = WhatIf["elections"][number] & { marked: boolean };

function Tile({ event, year, count, turns, marked }: TileProps): ReactNode {
  const winner = event.candidates.find(({ id }) => id === count?.winner);
  const lead = count && winner && presidentsLead({ ...event, winner: winner.id }, count);
  const outcome = count ? (winner?.shortName ?? (count.tied ? "Tie" : "No majority")) : "No answer";
  return (
    <Link
      to={`election-${year}`}
      className={turns ? "turned" : marked ? "marked" : undefined}
      style={{ borderColor: partyColour(winner?.party) }}
    >
      <b>{year}</b> <small>{lead ? formatSigned(lead, formatCount) : ""}</small> <span>{outcome}</span>
      {turns && <span className="unseen">, which turns</span>}
      {marked && <span className="unseen">, which another method turns</span>}
    </Link>
  );
}

/** Every election under the rule, as a link that carries it. Without a rule, the `fragile` years are marked. */
export function ElectionTiles({ result, fragile }: { result: WhatIf; fragile: number[] }): ReactNode {
  const ruled = hasRule(result);
  return (
    <nav aria-label="Elections">
      <p className="tiles-title">
        <strong>Who wins, and by how many electoral votes, {ruled ? rulePhrase(result) : "as pledged"}</strong>{" "}
        <span className="hint">
          {ruled
            ? "A filled tile has another outcome than in history."
            : "An outlined tile turns under another method."}{" "}
          A stripe is the winner’s party. With a tie or no majority, the House decides. Choose any year.{" "}
          {noAnswerNote(result)}
        </span>
      </p>
      <div className="election-tiles">
        {result.elections.map((outcome) => (
          <Tile key={outcome.year} {...outcome} marked={!ruled && fragile.includes(outcome.year)} />
        ))}
      </div>
    </nav>
  );
}
