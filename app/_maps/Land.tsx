import { memo, type ReactNode } from "react";
import { linePath, type Outlines } from "@/lib/geo/outlines";
import type { PeriodMap, Region } from "@/lib/geo/period-map";
import { remembering } from "@/lib/geo/remembering";
import { COARSE } from "./shapes";

interface Props {
  map: PeriodMap;
  outlines: Outlines;
  ruling?: string;
}

/** The land that the map has no figures for. Claims are ruled with the given pattern, if there is one. */
export const OtherLand = memo(function OtherLand({ map, outlines, ruling }: Props): ReactNode {
  return map.regions
    .filter(({ role }) => role !== "counted")
    .map(({ id, role, faces }) => (
      <g key={id} data-state={id}>
        <path d={outlines.path(faces)} className={`land ${role === "state" ? "uncounted" : role}`} />
        {role === "claim" && ruling && <path d={outlines.path(faces)} fill={ruling} />}
      </g>
    ));
});

type Border = "union" | "territory" | "foreign" | "proposed";

const isState = (region?: Region): boolean =>
  region?.role === "counted" || region?.role === "state" || region?.role === "district";

/** A border is drawn once, in the manner of the weightier side. States part themselves from each other. */
function borderBetween(one?: Region, other?: Region): Border | undefined {
  if (one === other || (isState(one) && isState(other))) return;
  const sides = [one, other];
  if (sides.some((side) => side?.role === "proposed")) return "proposed";
  if (sides.some(isState)) return "union";
  return sides.some((side) => side && side.role !== "foreign") ? "territory" : "foreign";
}

const BORDERS: Border[] = ["foreign", "territory", "union", "proposed"];

/** A path for each of BORDERS. The Union's outline is too long for the HTML, and comes with the fine coasts. */
function traceBorders({ regions }: PeriodMap, fine?: Outlines): string[] {
  const regionOf = new Map<number | null, Region>(
    regions.flatMap((region) => region.faces.map((face) => [face, region])),
  );
  const trace = (border: Border): string =>
    border === "union" && !fine
      ? ""
      : (fine ?? COARSE).borders((face, other) => borderBetween(regionOf.get(face), regionOf.get(other)) === border);
  return BORDERS.map(trace);
}

const bordersOf = remembering(traceBorders, ({ key }, fine) => `${Boolean(fine)} ${key}`);

export const Borders = memo(function Borders({ map, fine }: { map: PeriodMap; fine?: Outlines }): ReactNode {
  return (
    <g className="borders">
      {bordersOf(map, fine).map((path, at) => path && <path key={BORDERS[at]} d={path} className={BORDERS[at]} />)}
      {map.landmarks.map(({ name, points }) => (
        <path key={name} d={linePath(points)} className="landmark" />
      ))}
    </g>
  );
});
