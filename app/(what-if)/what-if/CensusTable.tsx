import type { ReactNode } from "react";
import { DataTable } from "@/app/_figures/DataTable";
import { Fold } from "@/app/_parts/Fold";
import { rulePhrase, type WhatIf } from "@/lib/history";

export function CensusTable({ result }: { result: WhatIf }): ReactNode {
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
        rows={result.censuses.map(({ year, error, method, house, enactedHouse, seatsMoved, shareMoved }) => ({
          cells: [
            { value: String(year), link: { to: `census-${year}`, query: method ? { method: method.id } : {} } },
            error ?? method?.name ?? "As enacted",
            enactedHouse,
            ...(error ? [null, null, null] : [house, seatsMoved, shareMoved]),
          ],
        }))}
      />
    </Fold>
  );
}
