import type { ReactNode } from "react";
import { DataTable } from "@/app/_figures/DataTable";
import { firmnessLabel, type Turn } from "@/lib/history";

const SORTS = { elections: "Election", congresses: "House", rollCalls: "Vote" };
const PAGES = { elections: "election", congresses: "congress", rollCalls: "roll-call" };

/** The page that recounts an event. */
export const pageOfTurn = ({ kind, subject }: Turn): string => `${PAGES[kind]}-${subject}`;

export function TurnList({ turns, rule }: { turns: Turn[]; rule: string }): ReactNode {
  return (
    <DataTable
      id="turns"
      title={`What goes the other way ${rule}`}
      note="Each event is recounted alone. One that is not firm could go either way: it depends on which side gains or loses the seats in states that were split."
      columns={[
        { label: "Year" },
        { label: "Event", text: true },
        { label: "Outcome", prose: true },
        { label: "Firm", prose: true },
      ]}
      rows={turns.map((turn) => ({
        cells: [
          String(turn.year),
          SORTS[turn.kind],
          { value: turn.line, link: { to: pageOfTurn(turn) } },
          firmnessLabel(turn),
        ],
      }))}
    />
  );
}
