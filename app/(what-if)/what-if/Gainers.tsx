import type { ReactNode } from "react";
import { BarChart } from "@/app/_figures/BarChart";
import { GAIN, LOSS } from "@/app/_figures/colours";
import { DataTable } from "@/app/_figures/DataTable";
import { Fold } from "@/app/_parts/Fold";
import { formatNumber, formatSigned, gainsNote, rulePhrase, type WhatIf } from "@/lib/history";
import { statePage } from "@/lib/publish";

const EACH_END = 6;
const NOTHING = 1e-9;

/** The states that gain and lose most over all the censuses. In a House of another size, that is in weight. */
export function Gainers({ result }: { result: WhatIf }): ReactNode {
  const { states, resized } = result;
  const note = gainsNote(result);
  if (!note) return null;
  const ends = [
    ...states.filter(({ shareChange }) => shareChange > NOTHING).slice(0, EACH_END),
    ...states.filter(({ shareChange }) => shareChange < -NOTHING).slice(-EACH_END),
  ];
  const decimals = ends.every(({ shareChange }) => Number.isInteger(shareChange)) ? 0 : 1;

  return (
    <>
      <BarChart
        id="gainers"
        title={`The states that gain and lose most, ${rulePhrase(result)}`}
        note={note}
        format={(change) => formatSigned(change, (value) => formatNumber(value, decimals))}
        bars={ends.map(({ code, name, shareChange }) => ({
          label: name,
          state: code,
          value: shareChange,
          colour: shareChange > 0 ? GAIN : LOSS,
        }))}
      />
      <Fold title="Every state">
        <DataTable
          id="states"
          title={`Each state’s gains and losses, ${rulePhrase(result)}`}
          note="Summed over the censuses at which it was a state. A change in share is in seats’ worth: its seats, less its enacted seats scaled to the new House."
          columns={[
            { label: "State" },
            { label: "Seats", signed: true },
            { label: "Share", signed: true, decimals: 1, csvOnly: !resized },
            { label: "Censuses" },
          ]}
          rows={states.map(({ code, name, change, shareChange, censuses }) => ({
            state: code,
            cells: [{ value: name, link: { to: statePage(code) } }, change, shareChange, censuses],
          }))}
        />
      </Fold>
    </>
  );
}
