import type { ReactNode } from "react";
import { DataTable } from "@/app/_figures/DataTable";
import { at, METHODS } from "@/lib/apportion";
import type { BareCensus } from "@/lib/teach";

/** The most seats moved for each shade but the darkest. */
const SHADES = [0, 1, 3, 7];

export function Grid({ censuses, moved }: { censuses: BareCensus[]; moved: number[][] }): ReactNode {
  const rows = censuses.map(({ year, size, method: credited }, row) => {
    const cells = METHODS.map(({ id }, column) => {
      const seats = at(at(moved, row), column);
      const shade = SHADES.filter((most) => seats > most).length;
      return {
        value: seats,
        shown: id === credited ? `${seats}*` : undefined,
        link: { to: `census-${year}`, query: { method: id } },
        className: `heat heat-${shade}${id === credited ? " credited" : ""}`,
      };
    });
    return {
      cells: [
        { value: String(year), link: { to: `census-${year}` } },
        ...cells,
        { value: size, link: { to: `record-${year}`, anchor: "acts" } },
      ],
    };
  });
  return (
    <DataTable
      id="grid"
      grid
      title="Seats that each method would have moved, at every census"
      note="The stronger the shade, the more seats move from where Congress put them. Choose any cell for its map."
      source="* The method that Congress used, or that historians say it used. In 1920 Congress made no apportionment."
      columns={[{ label: "Census" }, ...METHODS.map(({ name }) => ({ label: name })), { label: "House size" }]}
      rows={rows}
    />
  );
}
