import { memo, type ReactNode } from "react";
import letters from "@/.generated/letter-widths.json";
import { type Label, placeLabels } from "@/lib/geo/labels/place";
import { TEXT_STYLES } from "@/lib/geo/labels/text";

import type { Layer, LayerProps } from "./map-types";

export const percent = (share: number): string => `${Number((100 * share).toFixed(1))}%`;

/** A label that stands apart from its state takes the ink of a gain or a loss. */
const toneOf = (fill = ""): string | undefined => /gain|loss/.exec(fill)?.[0];

function Text({ label, fill, changed }: { label: Label; fill?: string; changed?: boolean }): ReactNode {
  const { region, lines, point, from, align, box, baselines } = label;
  const [x, y] = point.map(percent);
  const dx = { start: box[0], middle: undefined, end: box[2] }[align];
  const text = (
    <text x={x} y={y} textAnchor={align === "middle" ? undefined : align} data-state={region}>
      {lines.flatMap((line, row) =>
        line.map(([words, style], at) => (
          <tspan
            key={`${baselines[row]} ${style}`}
            className={
              [style !== "name" && style, from && TEXT_STYLES[style].face === "bold" && changed && toneOf(fill)]
                .filter(Boolean)
                .join(" ") || undefined
            }
            {...(at === 0 && {
              x: row > 0 ? x : undefined,
              dx: dx && Math.round(dx),
              dy: (baselines[row] ?? 0) - (baselines[row - 1] ?? 0),
            })}
          >
            {words}
          </tspan>
        )),
      )}
    </text>
  );
  if (!from) return text;
  return (
    <>
      <g className={changed ? "leader changed" : "leader"}>
        <line x1={percent(from[0])} y1={percent(from[1])} x2={x} y2={y} />
        <circle cx={percent(from[0])} cy={percent(from[1])} r={1} />
      </g>
      {text}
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
        const mark = label.from && byCode.get(label.id);
        return <MapLabel key={label.id} label={label} fill={mark?.fill} changed={Boolean(mark?.change)} />;
      })}
    </g>
  ));
}
