import { greatest, groups } from "d3-array";
import { polygonArea, polygonContains } from "d3-polygon";
import polylabel from "polylabel";
import type { Act, Census, Election } from "../history";
import { areasOn, modernArea } from "./areas-on";
import type { Outlines } from "./outlines";
import { remembering } from "./remembering";
import type { Area, AreaKind, Box, LandAtStake, ModernShape, Point, Polygon, Shapes } from "./types";

export interface MapRequest {
  date: string;
  /** The states that the map has figures for. */
  codes: string[];
  /** The roll call, if the map is of one. */
  vote?: string;
  /** Never crop to the East, so that one date can be set against another. */
  whole?: boolean;
}

/** An area as one map shows it. */
export interface Region {
  /** The postal code of a counted state, or else the area's id. */
  id: string;
  area: Area;
  /** The District of Columbia is a territory in the record, but too small to draw, label or key as one. */
  role: AreaKind | "district" | "counted" | "proposed";
  /** The area's faces, less any that a state or a proposal is drawn over. */
  faces: number[];
  polygons: Polygon[];
  /** The polygon that takes the label. */
  main: Polygon;
  /** Well inside `main`. */
  anchor: Point;
  /** A larger part that lies apart from the state proper, as Maine did from Massachusetts. */
  exclave?: { name: string; polygon: Polygon; anchor: Point };
  caption?: string;
}

export interface PeriodMap {
  /** The same for maps that show the same land in the same frame, whatever their dates. */
  key: string;
  date: string;
  view: Box;
  /** True if the view cuts through land, and so wants a frame. */
  cropped: boolean;
  regions: Region[];
  landmarks: LandAtStake["landmarks"];
}

// Each leaves room in Canada and the Atlantic for labels that stand outside their states.
const WHOLE: Box = [0, -60, 2080, 1225];
const EAST: Box = [490, 40, 2090, 1235];
const SEABOARD: Box = [850, 75, 2090, 1000];
/** A state or a proposal with land west of this calls for the whole map. */
const FRONTIER = 660;

/** A standing formula's date can precede the census that it was applied to. */
export function dateOfAct({ year }: Pick<Census, "year">, { date }: Pick<Act, "date">): string {
  return date && date > String(year + 1) ? date : `${year + 1}-01-01`;
}

export function dateOfElection({ year }: Pick<Election, "year">): string {
  return `${year}-11-01`;
}

const outer = (polygon: Polygon): Point[] => polygon[0] ?? [];
const largest = (polygons: Polygon[]): Polygon =>
  greatest(polygons, (polygon) => Math.abs(polygonArea(outer(polygon)))) as Polygon;

type Holder = Pick<Region, "id" | "area" | "role" | "caption">;

/** Who holds the land, in the order of drawing. A state that is counted before its admission lies over its parent. */
function holdersOn(shapes: Shapes, { date, codes, vote }: MapRequest): Holder[] {
  const inForce = areasOn(shapes, date);
  const stateIn = (areas: Area[], code: string): Area | undefined =>
    areas.find(({ kind, state }) => kind === "state" && state === code);
  const counted = shapes.modern
    .filter(({ code }) => codes.includes(code))
    .map((state): Holder => {
      const area =
        stateIn(inForce, state.code) ?? stateIn(areasOn(shapes, state.joined ?? date), state.code) ?? modernArea(state);
      return { id: state.code, area, role: "counted" };
    });
  const proposed = (shapes.atStake[vote ?? ""]?.areas ?? []).map(({ id, caption }): Holder => {
    const area = shapes.areas.find((each) => each.id === id) as Area;
    return { id, area, role: "proposed", caption };
  });
  const isNew = ({ area }: Holder): boolean => !inForce.some(({ id }) => id === area.id);
  const early = counted.filter(isNew);
  const earlyClaims = early.flatMap(({ id, area }) =>
    areasOn(shapes, area.start).filter(({ kind, state }) => kind === "claim" && state === id),
  );
  return [
    ...[...inForce, ...earlyClaims].map(
      (area): Holder => ({ id: area.id, area, role: area.state === "DC" ? "district" : area.kind }),
    ),
    ...proposed,
    ...counted.filter((holder) => !isNew(holder)),
    ...early,
  ];
}

const anchorOf = remembering(
  (polygon: Polygon) => polylabel(polygon, 2).slice(0, 2) as Point,
  (polygon) => polygon,
);

function regionOf(holder: Holder, faces: number[], { modern }: Shapes, outlines: Outlines): Region {
  const polygons = outlines.polygons(faces);
  const holds = (polygon: Polygon, state: ModernShape): boolean =>
    polygonContains(outer(polygon), anchorOf(largest(outlines.polygons(state.faces))));
  const { id, kind, state } = holder.area;
  const today = kind === "state" && id !== state && modern.find(({ code }) => code === state);
  const biggest = largest(polygons);
  const main = (today && polygons.find((polygon) => holds(polygon, today))) || biggest;
  const apart =
    main === biggest
      ? undefined
      : modern.find((each) => faces.includes(each.faces[0] as number) && holds(biggest, each));
  const exclave = apart && { name: apart.name, polygon: biggest, anchor: anchorOf(biggest) };
  return { ...holder, faces, polygons, main, anchor: anchorOf(main), exclave };
}

/** The country on a date. It is cropped to the seaboard, and then the East, for as long as that holds every state. */
export function periodMap(shapes: Shapes, outlines: Outlines, request: MapRequest): PeriodMap {
  const byFace = new Map(
    holdersOn(shapes, request).flatMap((holder) => holder.area.faces.map((face) => [face, holder])),
  );
  const regions = groups(byFace, ([, holder]) => holder).map(([holder, held]) =>
    regionOf(
      holder,
      held.map(([face]) => face).sort((a, b) => a - b),
      shapes,
      outlines,
    ),
  );
  const liesWest = ({ main }: Region): boolean => outer(main).some(([x]) => x < FRONTIER);
  const subjects = regions.filter(({ role }) => ["counted", "state", "proposed"].includes(role));
  const cropped = !request.whole && !subjects.some(liesWest);
  const liesInside = ({ main }: Region): boolean => outer(main).every(([x, y]) => x > SEABOARD[0] && y < SEABOARD[3]);
  const view = !cropped ? WHOLE : subjects.every(liesInside) ? SEABOARD : EAST;
  const insets = shapes.modern.filter(({ code }) => code === "AK" || code === "HI").flatMap(({ faces }) => faces);
  // Alaska and Hawaii are insets, which would only confuse while they were foreign.
  const inView = ({ main, faces, role }: Region): boolean =>
    faces.some((face) => insets.includes(face))
      ? !cropped && role !== "foreign"
      : !cropped || outer(main).some(([x, y]) => x > view[0] && y < view[3]);
  const shown = regions.filter(inView);
  return {
    key: [view, ...shown.map(({ id, role, faces }) => `${id} ${role} ${faces}`).sort()].join(";"),
    date: request.date,
    view,
    cropped,
    regions: shown,
    landmarks: shapes.atStake[request.vote ?? ""]?.landmarks ?? [],
  };
}
