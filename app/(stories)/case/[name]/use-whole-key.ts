import { useQueryKey } from "@/app/_state/scenario";
import { formatNumber } from "@/lib/history";

/** A whole number from the address, or the reason why it is not one. */
export function useWholeKey(
  key: string,
  fallback: number,
  least: number,
  most: number,
): { value: number; problem?: string } {
  const asked = useQueryKey(key);
  const value = Number(asked ?? fallback);
  if (Number.isInteger(value) && value >= least && value <= most) return { value };
  const [from, to] = [least, most].map((bound) => (key === "year" ? bound : formatNumber(bound)));
  return {
    value: fallback,
    problem: `“${asked}” is not a whole number from ${from} to ${to}. Move the slider to choose one.`,
  };
}
