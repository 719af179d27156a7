import { extent } from "d3-array";

import { at } from "@/lib/apportion";

import { type SeatBlock, seatBlocks } from "@/lib/geo/seat-blocks";
import { TILES } from "@/lib/geo/tiles";
import type { Point } from "@/lib/geo/types";
import { boxPath, type Layer, type LayerProps, viewBoxOf } from "./map-types";

/** Marks `from` to `to` of a block, as one path. A fraction of a seat is a narrower mark. */
function seatMarks(
  { x, y, columns }: SeatBlock,
  top: number,
  cell: number,
  from: number,
  to: number,
  inset: number,
): string {
  let path = "";
  for (let seat = Math.floor(from); seat < to; seat++) {
    const [start, end] = [Math.max(from, seat) - seat, Math.min(to, seat + 1) - seat];
    const side = cell * (0.84 - 2 * inset);
    path += boxPath(
      x + ((seat % columns) + inset) * cell + start * side,
      y + top + (Math.floor(seat / columns) + inset) * cell,
      (end - start) * side,
      side,
    );
  }
  return path;
}

export function seatLayer({ map, marks }: LayerProps): Layer {
  const viewBox = viewBoxOf(map);
  const size = viewBox[2] / Math.min(50, 14 + marks.length);
  const [columns, rows] = [0, 1].map((axis) => extent(marks, ({ code }) => TILES[code]?.[axis]));
  // Between the map and the tile grid, which spreads out the crowded North-East and keeps its order.
  // Alaska is at the top of one and the bottom of the other.
  const anchorOf = (code: string): Point =>
    (map.regions.find(({ id }) => id === code)?.anchor ?? []).map((position, axis) => {
      if (code === "AK") return position;
      const [first = 0, last = 0] = (axis === 0 ? columns : rows) ?? [];
      const share = ((TILES[code]?.[axis] ?? 0) - first + 0.5) / (last - first + 1);
      return 0.4 * position + 0.6 * (at(viewBox, axis) + share * at(viewBox, axis + 2));
    }) as Point;
  const labelWidth = size * 0.6 * Math.max(2.6, ...marks.map(({ change }) => (change ? change.length + 2.8 : 0)));
  const states = marks.map(({ code, seats, baseline }) => ({
    anchor: anchorOf(code),
    marks: Math.ceil(Math.max(seats, baseline)),
  }));
  const { cell, blocks } = seatBlocks(states, map.view, [labelWidth, size * 1.15]);
  const shapes = marks.map(({ code, change, seats, baseline }, index) => {
    const block = at(blocks, index);
    const part = (from: number, to: number, inset = 0): string => seatMarks(block, size * 1.15, cell, from, to, inset);
    return (
      <g key={code} data-state={code} className={change ? "seats changed" : "seats"} fontSize={size}>
        <path d={boxPath(block.x, block.y, block.width, block.height)} fill="transparent" />
        <text x={block.x.toFixed(1)} y={(block.y + size * 0.9).toFixed(1)}>
          {code} {change}
        </text>
        <path d={part(0, Math.min(seats, baseline))} className="kept" />
        {seats > baseline && <path d={part(baseline, seats)} className="gained" />}
        {seats < baseline && <path d={part(seats, baseline, 0.08)} className="lost" strokeWidth={cell * 0.16} />}
      </g>
    );
  });
  const outline = (code: string): string | undefined => {
    const block = blocks[marks.findIndex((mark) => mark.code === code)];
    return block && boxPath(block.x - size / 4, block.y - size / 8, block.width, block.height);
  };
  return { viewBox, shapes, outline };
}
