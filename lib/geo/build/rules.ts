import type { Point, Polygon } from "../types";
import type { PieceRow } from "./map-tables";

/** In degrees: beyond all of the country. */
const FAR = 400;

const DIRECTIONS: Record<string, Point> = { north: [0, 1], south: [0, -1], east: [1, 0], west: [-1, 0] };

function readLine(line: string, refuse: (cause: string) => never): Point[] {
  const points = line.split(/; */).map((point): Point => {
    const [, lon, lat] =
      /^.+ (-?\d+(?:\.\d+)?) (-?\d+(?:\.\d+)?)$/.exec(point) ??
      refuse(`a point of a line must be a name, a longitude and a latitude, not "${point}"`);
    return [Number(lon), Number(lat)];
  });
  return points.length > 1 ? points : refuse("a line needs two points or more");
}

/** All that lies due north (and so on) of a line. */
function beyond(line: Point[], [dx, dy]: Point): Polygon {
  const ends = [line.at(-1), line[0]] as Point[];
  return [[...line, ...ends.map(([lon, lat]): Point => [lon + dx * FAR, lat + dy * FAR])]];
}

/** For each term of a piece's rule, the part of the globe that it keeps. */
export function keptByRule({ rule, line }: PieceRow, refuse: (cause: string) => never): Polygon[] {
  return (rule?.split(" ") ?? []).map((term) => {
    const direction = Object.hasOwn(DIRECTIONS, term) && DIRECTIONS[term];
    if (direction) return beyond(readLine(line ?? refuse(`the rule "${term}" needs a line`), refuse), direction);
    const [, axis, sign, degrees] =
      /^(lat|lon)([<>])(-?\d+(?:\.\d+)?)$/.exec(term) ??
      refuse(`a term of a rule must be north, south, east, west or a limit such as lat>36.5, not "${term}"`);
    const [limit, side] = [Number(degrees), sign === ">" ? 1 : -1];
    const ends = [-FAR, FAR].map((far): Point => (axis === "lat" ? [far, limit] : [limit, far]));
    return beyond(ends, axis === "lat" ? [0, side] : [side, 0]);
  });
}
