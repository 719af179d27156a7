import type { ReactNode } from "react";
import { firmnessLabel, type Turn } from "@/lib/history";
import { congressAddress, electionAddress, rollCallAddress } from "@/lib/publish";
import { useQueryKey } from "../_state/query";
import { DataTable } from "./DataTable";

const SORTS = { elections: "Election", congresses: "House", rollCalls: "Vote" };

/** The page that recounts an event, under the same rule and in the same edition. */
export function turnAddress({ kind, subject, settings }: Turn, edition: string | undefined): string {
  const query = { ...settings, edition };
  if (kind === "rollCalls") return rollCallAddress(subject, query);
  return (kind === "elections" ? electionAddress : congressAddress)(Number(subject), query);
}

export function TurnList({ turns, rule }: { turns: Turn[]; rule: string }): ReactNode {
  const edition = useQueryKey("edition");
  return (
    <DataTable
      id="turns"
      title={`What turns ${rule}`}
      note="Each event is recounted alone. An outcome holds across the range if it stands however the seats gained or lost by divided states fall."
      columns={[
        { label: "Year" },
        { label: "Event", text: true },
        { label: "Outcome", prose: true },
        { label: "Firm", shown: "Holds across range", prose: true },
      ]}
      rows={turns.map((turn) => ({
        cells: [
          String(turn.year),
          SORTS[turn.kind],
          { value: turn.line, href: turnAddress(turn, edition) },
          firmnessLabel(turn),
        ],
      }))}
    />
  );
}
