import type { PeriodMap } from "../period-map";
import type { Box, Point, Polygon } from "../types";

/** Counts the cells of some land in any box, at a constant cost. */
export interface CellCounter {
  bounds: Box;
  within(left: number, top: number, right: number, bottom: number): number;
}

/** A map as square cells, which say whose land a label would cover. Its points and boxes are in cells. */
export interface LandGrid {
  columns: number;
  rows: number;
  toCells(point: Point): Point;
  /** The part that holds a point: a region's id, `exclaveOf` one, or an empty name for an island. The sea has none. */
  partAt(point: Point): string | undefined;
  land: CellCounter;
  parts: Map<string, CellCounter>;
}

const COLUMNS = 380;

const cellAt = ([x, y]: Point): number => (x < 0 || x >= COLUMNS ? -1 : Math.floor(y) * COLUMNS + Math.floor(x));

export const exclaveOf = (id: string): string => `${id} exclave`;

/** A summed-area table. */
function cellCounter(bounds: Box, counts: (column: number, row: number) => boolean): CellCounter {
  const [left, top, right, bottom] = bounds;
  const stride = right - left + 1;
  const sums = new Uint32Array(stride * (bottom - top + 1));
  for (let row = top; row < bottom; row++) {
    let inRow = 0;
    for (let column = left, at = (row - top + 1) * stride + 1; column < right; column++, at++) {
      if (counts(column, row)) inRow++;
      sums[at] = inRow + (sums[at - stride] as number);
    }
  }
  const upTo = (x: number, y: number): number =>
    sums[(Math.max(top, Math.min(bottom, y)) - top) * stride + Math.max(left, Math.min(right, x)) - left] as number;
  return { bounds, within: (x, y, toX, toY) => upTo(toX, toY) - upTo(x, toY) - upTo(toX, y) + upTo(x, y) };
}

/** Where a polygon's edges cross the middle of each row. */
function crossings(polygon: Polygon, rows: number): number[][] {
  const byRow: number[][] = [];
  for (const ring of polygon) {
    for (let at = 1; at < ring.length; at++) {
      const [[x, y], [toX, toY]] = [ring[at - 1] as Point, ring[at] as Point];
      const end = Math.min(rows, Math.round(Math.max(y, toY)));
      for (let row = Math.max(0, Math.round(Math.min(y, toY))); row < end; row++) {
        byRow[row] ??= [];
        byRow[row]?.push(x + ((toX - x) * (row + 0.5 - y)) / (toY - y));
      }
    }
  }
  return byRow;
}

export function landGrid({ view: [left, top, right, bottom], regions }: PeriodMap): LandGrid {
  const cell = (right - left) / COLUMNS;
  const rows = Math.floor((bottom - top) / cell);
  const toCells = ([x, y]: Point): Point => [(x - left) / cell, (y - top) / cell];
  const names: (string | undefined)[] = [undefined, ""];
  const cells = new Uint8Array(COLUMNS * rows);

  function paint(polygon: Polygon, part: number): Box {
    const bounds: Box = [COLUMNS, rows, 0, 0];
    crossings(
      polygon.map((ring) => ring.map(toCells)),
      rows,
    ).forEach((xs, row) => {
      const edges = xs.map((x) => Math.max(0, Math.min(COLUMNS, Math.round(x)))).sort((a, b) => a - b);
      for (let at = 0; at < edges.length; at += 2)
        cells.fill(part, row * COLUMNS + (edges[at] as number), row * COLUMNS + (edges[at + 1] as number));
      bounds[0] = Math.min(bounds[0], edges[0] as number);
      bounds[1] = Math.min(bounds[1], row);
      bounds[2] = Math.max(bounds[2], edges.at(-1) as number);
      bounds[3] = Math.max(bounds[3], row + 1);
    });
    return bounds;
  }

  const parts = new Map<string, CellCounter>();
  for (const { id, polygons, main, exclave } of regions) {
    for (const polygon of polygons) {
      const name = polygon === main ? id : polygon === exclave?.polygon ? exclaveOf(id) : "";
      const part = name ? names.push(name) - 1 : 1;
      const bounds = paint(polygon, part);
      // An island can be too small to cover the middle of any cell.
      if (!name) for (const point of polygon[0] ?? []) cells[cellAt(toCells(point))] ||= part;
      if (name && bounds[0] < bounds[2])
        parts.set(
          name,
          cellCounter(bounds, (x, y) => cells[y * COLUMNS + x] === part),
        );
    }
  }
  return {
    columns: COLUMNS,
    rows,
    toCells,
    partAt: (point) => names[cells[cellAt(point)] ?? 0],
    land: cellCounter([0, 0, COLUMNS, rows], (x, y) => cells[y * COLUMNS + x] !== 0),
    parts,
  };
}
