import type { ReactNode } from "react";
import { across } from "./Plot";

interface Props {
  /** The stretch of the scale that is drawn. */
  from: number;
  to: number;
  length: number;
  passed: readonly number[];
  next: number | null;
  tone?: "gain" | "loss";
  /** The stretch is a seat or two wide, and its empty part is drawn too. */
  zoomed?: boolean;
  /** For screen readers. Without it the mark only repeats the words beside it. */
  label?: string;
  children?: ReactNode;
}

/** On a longer scale than these the dots are small, and then only the last is drawn. */
const MOST_SEATS = { large: 30, dotted: 80 };

/** The atlas's mark for rounding: a bar, a dot for each signpost that it passes, and a ring for the one that it misses. */
export function SignpostMark({ from, to, length, passed, next, tone, zoomed, label, children }: Props): ReactNode {
  const x = across(from, to);
  const span = to - from;
  const dense = passed.length > 0 && span > MOST_SEATS.large;
  const radius = dense ? 2 : 3.5;
  const last = passed.at(-1);
  const dots = dense ? passed.slice(-1) : passed;
  return (
    <svg
      className={`signpost-mark ${tone ?? "level"}${dense ? " dense" : ""}`}
      role="img"
      aria-label={label}
      aria-hidden={label ? undefined : true}
    >
      {zoomed && <rect width="100%" y={4} height={12} className="track" />}
      <rect width={x(Math.min(to, Math.max(from + span / 200, length)))} y={4} height={12} className="length" />
      {last !== undefined && <line x1={x(last)} x2={x(last)} y1={1} y2={19} className="post" />}
      {next !== null && <line x1={x(next)} x2={x(next)} y1={1} y2={19} className="post missed" />}
      {dense && span <= MOST_SEATS.dotted && (
        // One shape for them all, as hundreds of circles cannot follow a drag.
        <svg viewBox={`${from} 0 ${span} 20`} preserveAspectRatio="none" aria-hidden="true">
          <path d={passed.map((signpost) => `M${(signpost - 0.25).toFixed(2)} 8.5h.5v3h-.5z`).join("")} />
        </svg>
      )}
      {dots.map((signpost, seat) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a dot is its seat, wherever its signpost moves
        <circle key={seat} cx={x(signpost)} cy={10} r={radius} />
      ))}
      {next !== null && <circle cx={x(next)} cy={10} r={radius} className="missed" />}
      {children}
    </svg>
  );
}
