import type { ReactNode } from "react";

/** Positions across a plot are percentages, so that it fits any width while its text keeps one size. */
export function across(from: number, to: number): (value: number) => string {
  return (value) => `${Number(((100 * (value - from)) / (to - from || 1)).toFixed(2))}%`;
}

/** Moves labels apart until each has `gap` to itself and none lies beyond `end`. */
export function spread(positions: readonly number[], gap: number, end = Infinity): number[] {
  const order = [...positions.entries()].sort(([, a], [, b]) => a - b);
  const placed = [...positions];
  let floor = -Infinity;
  for (const [rank, [index, position]] of order.entries()) {
    floor = Math.max(position, floor + gap);
    placed[index] = Math.min(floor, end - gap * (order.length - 1 - rank));
  }
  return placed;
}

interface Props {
  /** The text equivalent. */
  label: string;
  /** In pixels, or as any CSS length. */
  height: number | string;
  padding: [top: number, right: number, bottom: number, left: number];
  children: ReactNode;
}

export function Plot({ label, height, padding, children }: Props): ReactNode {
  const style = {
    height,
    padding: padding.map((side) => `${side}px`).join(" "),
    "--sides": `${padding[1] + padding[3]}px`,
  };
  return (
    <svg className="plot" role="img" aria-label={label} style={style}>
      {children}
    </svg>
  );
}
