import type { ReactNode } from "react";
import type { Turn } from "@/lib/history";

export const turnClass = ({ holds }: Turn): string => (holds ? "turn firm" : "turn");

export const turnLabel = ({ year, line, holds }: Turn): string =>
  `${year}: ${line}. ${holds ? "Firm" : "Could go either way"}.`;

/** Solid within a firm result, and hollow within any other. */
export function FirmnessDot({ x, y }: { x: number | string; y: number }): ReactNode {
  return <circle cx={x} cy={y} r={4} className="firmness" />;
}
