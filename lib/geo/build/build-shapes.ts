import { groups, rollup } from "d3-array";
import { polygonArea } from "d3-polygon";
import type { MultiPolygon } from "geojson";
import { merge } from "topojson-client";
import { topology } from "topojson-server";
import { presimplify, simplify } from "topojson-simplify";
import type * as Topo from "topojson-specification";
import type { Arcs, LandAtStake, Point, Polygon, Shapes } from "../types";
import { divideLand } from "./divide-land";
import type { MapTables } from "./map-tables";
import { matchEdges } from "./match-edges";
import { project, projectLine } from "./projection";

type Topology = Topo.Topology<Topo.Objects<object>>;

// Lengths and areas are in the map's units, of which a pixel is two on a map 1,000 pixels wide.
const COARSE = { unit: 1, smallestTriangle: 11 };
const FINE = { unit: 0.5, smallestTriangle: 0.4 };
const SMALLEST_ISLAND = 2;

function topologyOf(shapes: Polygon[][]): Topology {
  const objects = shapes.map((coordinates, at): [number, MultiPolygon] => [at, { type: "MultiPolygon", coordinates }]);
  return topology(Object.fromEntries(objects)) as Topology;
}

/** Joins the plots of each face into one shape, and leaves out islands too small to see. */
function dissolve(faces: Polygon[][]): Polygon[][] {
  const matched = matchEdges(faces);
  const plots = topologyOf(matched);
  const uses = rollup(
    matched.flat(2).flatMap((ring) => ring.slice(1)),
    ({ length }) => length,
    String,
  );
  const isSpeck = ([outer = []]: Polygon): boolean =>
    Math.abs(polygonArea(outer.map(project))) < SMALLEST_ISLAND &&
    outer.every((point) => uses.get(String(point)) === 1);
  return faces.map((_, at) =>
    (merge(plots, [plots.objects[at] as Topo.MultiPolygon]).coordinates as Polygon[]).filter((each) => !isSpeck(each)),
  );
}

function arcsOf(weighted: Topology, { unit, smallestTriangle }: typeof COARSE): Arcs {
  const steps = simplify(weighted, smallestTriangle).arcs.map((arc) =>
    arc
      .map((point) => point.map((position) => Math.round(position / unit)))
      .map(([x = 0, y = 0], at, points) => [x - (points[at - 1]?.[0] ?? 0), y - (points[at - 1]?.[1] ?? 0)])
      .filter(([dx, dy], at) => at < 2 || dx || dy),
  );
  return { unit, steps };
}

function landAtStake({ landmarks }: MapTables, rows: MapTables["roll-call-land"]): LandAtStake {
  return {
    areas: rows.flatMap(({ area, caption }) => (area ? { id: area, caption } : [])),
    landmarks: rows.flatMap(({ landmark, caption }) =>
      landmarks
        .filter(({ id }) => id === landmark)
        .map(({ name, lat, west, east }) => ({
          name,
          caption,
          points: projectLine([west, east].map((lon) => [lon, lat])).map(
            (point) => point.map((position) => Math.round(position * 10) / 10) as Point,
          ),
        })),
    ),
  };
}

/** Makes the shapes of every date from tables that `checkAreas` has passed. `fineArcs` can stand in for their arcs. */
export function buildShapes(tables: MapTables): { shapes: Shapes; fineArcs: Arcs } {
  const { faces, modern, areas } = divideLand(tables, (table, _, cause) => {
    throw new Error(`${table}: ${cause}.`);
  });
  const inDegrees = topologyOf(dissolve(faces.map(({ polygons }) => polygons)));
  const weighted = presimplify({ ...inDegrees, arcs: inDegrees.arcs.map((arc) => projectLine(arc as Point[])) });
  const byVote = groups(tables["roll-call-land"], ({ roll_call }) => roll_call);
  return {
    shapes: {
      faces: faces.map((_, at) => (inDegrees.objects[at] as Topo.MultiPolygon).arcs),
      arcs: arcsOf(weighted, COARSE),
      modern,
      areas,
      atStake: Object.fromEntries(byVote.map(([vote, rows]) => [vote, landAtStake(tables, rows)])),
    },
    fineArcs: arcsOf(weighted, FINE),
  };
}
