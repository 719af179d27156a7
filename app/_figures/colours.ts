import { formatCount } from "@/lib/history";
import type { LegendItem } from "./Legend";

export const GAIN = "var(--gain-3)";
export const LOSS = "var(--loss-3)";
export const NEUTRAL = "var(--land)";
export const INK = "var(--ink)";

/** Three steps each way, teal for gains and orange for losses: red and blue are kept for parties. */
export function changeScale(changes: number[]): { fill(change: number): string; legend: LegendItem[] } {
  const largest = Math.max(...changes.map(Math.abs));
  const whole = changes.every(Number.isInteger);
  const step = largest > 5 ? Math.ceil(largest / 3) : whole || largest > 2 ? 1 : 0.25;
  const levelOf = (change: number): number => Math.sign(change) * Math.min(3, Math.ceil(Math.abs(change) / step));
  // The largest change always has the strongest colour, as it is what the map is about.
  const shadeOf = (level: number): number => (Math.abs(level) === levelOf(largest) ? 3 : Math.abs(level));
  const colourOf = (level: number): string =>
    level === 0 ? NEUTRAL : `var(--${level > 0 ? "gain" : "loss"}-${shadeOf(level)})`;
  const labelOf = (level: number): string => {
    if (level === 0) return "No change";
    const [from, to] = [(Math.abs(level) - 1) * step + Number(whole), Math.abs(level) * step].map(formatCount);
    const size = Math.abs(level) === 3 && largest > 3 * step ? `${from} or more` : from === to ? to : `${from}–${to}`;
    return `${level > 0 ? "Gains" : "Loses"} ${size}`;
  };
  const levels = [...new Set(changes.map(levelOf))].sort((a, b) => b - a);
  return {
    fill: (change) => colourOf(levelOf(change)),
    legend: levels.map((level) => ({ label: labelOf(level), colour: colourOf(level) })),
  };
}

/** Whether text on this fill must be white. */
export const isDark = (fill: string): boolean => /gain-3|party-(blue|red|green|purple|brown|slate)/.test(fill);

/** A fill's colour, made strong enough for text. */
export const inkOf = (fill: string): string => `color-mix(in srgb, ${fill} ${isDark(fill) ? 78 : 45}%, var(--ink))`;
