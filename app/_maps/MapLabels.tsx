import { memo, type ReactNode } from "react";
import letters from "@/.generated/letter-widths.json";
import { type Label, placeLabels } from "@/lib/geo/labels/place";
import { TEXT_STYLES, type TextStyle } from "@/lib/geo/labels/text";
import { across } from "../_figures/Plot";
import type { Layer, LayerProps } from "./map-types";

const percent = across(0, 1);

/** A label that stands apart from its state takes the ink of a gain or a loss. */
const toneOf = (fill = ""): string | undefined => /gain|loss/.exec(fill)?.[0];

function Leader({ from, to, changed }: NonNullable<Label["leader"]> & { changed: boolean }): ReactNode {
  const [[x1, y1], [x2, y2]] = [from.map(percent), to.map(percent)];
  return (
    <g className={changed ? "leader changed" : "leader"}>
      <line {...{ x1, y1, x2, y2 }} />
      <circle cx={x1} cy={y1} r={1} />
    </g>
  );
}

function Text({ label, tone, changed }: { label: Label; tone?: string; changed: boolean }): ReactNode {
  const { region, lines, point, leader, align, box, baselines } = label;
  const [x, y] = point.map(percent);
  const dx = { start: box[0], middle: undefined, end: Math.round(box[2]) }[align];
  const classOf = (style: TextStyle): string | undefined =>
    tone && TEXT_STYLES[style].face === "bold" ? `${style} ${tone}` : style === "name" ? undefined : style;
  const startOf = (row: number): object => ({
    x: row > 0 ? x : undefined,
    dx,
    dy: (baselines[row] ?? 0) - (baselines[row - 1] ?? 0),
  });
  return (
    <>
      {leader && <Leader {...leader} changed={changed} />}
      <text x={x} y={y} textAnchor={align === "middle" ? undefined : align} data-state={region}>
        {lines.flatMap((line, row) =>
          line.map(([words, style], at) => (
            <tspan key={`${baselines[row]} ${style}`} className={classOf(style)} {...(at === 0 && startOf(row))}>
              {/* Some programs drop an ordinary space at the end of a span. */}
              {words.replace(/ $/, "\u00a0")}
            </tspan>
          )),
        )}
      </text>
    </>
  );
}

// A step of a slider changes few labels.
const MapLabel = memo(Text, (before, after) => JSON.stringify(before) === JSON.stringify(after));

/** For when the width is unknown, a set of labels for each of two ranges. The stylesheet has the same limit. */
const RANGES = { narrow: 320, wide: 640 };

export function MapLabels({
  map,
  marks,
  width,
  widest,
}: Pick<LayerProps, "map" | "marks" | "width"> & Pick<Layer, "widest">): ReactNode {
  const byCode = new Map(marks.map((mark) => [mark.code, mark]));
  return Object.entries(width ? { measured: width } : RANGES).map(([range, least]) => (
    <g key={range} className={`map-labels ${range}`}>
      {placeLabels(map, marks, Math.min(least, widest), letters).map((label) => {
        const mark = label.leader && byCode.get(label.id);
        return <MapLabel key={label.id} label={label} tone={toneOf(mark?.fill)} changed={Boolean(mark?.change)} />;
      })}
    </g>
  ));
}
