import { merge, mesh } from "topojson-client";
import type * as Topo from "topojson-specification";
import { remembering } from "./remembering";
import type { Arcs, Point, Polygon, Shapes } from "./types";

/** The geometry of any set of faces, at one level of detail. */
export interface Outlines {
  polygons(faces: number[]): Polygon[];
  /** SVG path data. */
  path(faces: number[]): string;
  /** The borders that pass a test of the faces on each side, as SVG path data. Beyond a coast there is no face. */
  borders(keep: (face: number, other: number | null) => boolean): string;
}

export function linePath([first, ...rest]: Point[]): string {
  let [x, y] = first as Point;
  let steps = "";
  for (const [nextX, nextY] of rest) {
    if (nextX !== x || nextY !== y) steps += ` ${nextX - x} ${nextY - y}`;
    [x, y] = [nextX, nextY];
  }
  return steps && `M${first?.join(" ")}l${steps.slice(1).replaceAll(" -", "-")}`;
}

/** Simplifying leaves a small island as a line there and back. */
const isCollapsed = (line: Point[]): boolean => line.length < 4 && String(line[0]) === String(line.at(-1));
const pathOf = (lines: Point[][]): string =>
  lines
    .filter((line) => !isCollapsed(line))
    .map(linePath)
    .join("");

export function outlinesOf({ faces }: Shapes, { unit, steps }: Arcs): Outlines {
  const geometries = faces.map((arcs, id): Topo.MultiPolygon => ({ type: "MultiPolygon", id, arcs }));
  const transform: Topo.Transform = { scale: [unit, unit], translate: [0, 0] };
  const topology: Topo.Topology = { type: "Topology", objects: {}, arcs: steps, transform };
  const polygons = remembering(
    (some: number[]) =>
      merge(
        topology,
        some.map((face) => geometries[face] as Topo.MultiPolygon),
      ).coordinates as Polygon[],
  );
  return {
    polygons,
    path: remembering((some) => pathOf(polygons(some).flat())),
    borders: (keep) =>
      pathOf(
        mesh(topology, { type: "GeometryCollection", geometries }, (one, other) =>
          keep(Number(one.id), one === other ? null : Number(other.id)),
        ).coordinates as Point[][],
      ),
  };
}

export const boxPath = (x: number, y: number, width: number, height: number): string =>
  `M${x.toFixed(1)} ${y.toFixed(1)}h${width.toFixed(1)}v${height.toFixed(1)}h${(-width).toFixed(1)}z`;
