import type { ReactNode } from "react";
import { DataTable } from "@/app/_figures/DataTable";
import { Fold } from "@/app/_parts/Fold";
import { useQueryKey } from "@/app/_state/query";
import type { WhatIf } from "@/lib/history";
import { rulePhrase } from "@/lib/history";
import { censusAddress } from "@/lib/publish";

export function CensusTable({ result }: { result: WhatIf }): ReactNode {
  const edition = useQueryKey("edition");
  return (
    <Fold title="Every census">
      <DataTable
        id="censuses"
        title={`The House at each census, ${rulePhrase(result)}`}
        note="Seats moved is the sum of the states’ gains. Share moved is the same after scaling the enacted seats to the new House."
        columns={[
          { label: "Census" },
          { label: "Method", prose: true },
          { label: "Enacted size" },
          { label: "House size" },
          { label: "Seats moved" },
          { label: "Share moved", decimals: 1, csvOnly: !result.resized },
        ]}
        rows={result.censuses.map(({ year, settings, error, method, house, enactedHouse, seatsMoved, shareMoved }) => ({
          cells: [
            { value: String(year), href: censusAddress(year, { ...(method && settings), edition }) },
            error ?? method?.name ?? "As enacted",
            enactedHouse,
            ...(error ? [null, null, null] : [house, seatsMoved, shareMoved]),
          ],
        }))}
      />
    </Fold>
  );
}
