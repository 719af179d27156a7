import type { ReactNode } from "react";
import type { FigureWords } from "@/app/_figures/Figure";
import { Picture } from "@/app/_figures/Picture";
import { across, Plot } from "@/app/_figures/Plot";
import { formatNumber } from "@/lib/history";

export const SIGNPOSTS_DRAWN = 4;
const ROW = 52;
const x = across(0, SIGNPOSTS_DRAWN + 0.25);

/** Number lines, each cut at its signposts into the stretches that round to no seat, one, two and so on. */
export function SignpostChart({
  lines,
  ...words
}: FigureWords & { lines: { label: string; signposts: number[] }[] }): ReactNode {
  const height = lines.length * ROW;
  const label = lines
    .map((line) => `${line.label} rounds up at ${line.signposts.map((value) => formatNumber(value, 2)).join(", ")}.`)
    .join(" ");
  return (
    <Picture {...words} source="Each band is labelled with the seats that a quotient in it receives.">
      <Plot label={label} height={height} padding={[4, 6, 26, 14]}>
        {Array.from({ length: SIGNPOSTS_DRAWN + 1 }, (_, whole) => whole).map((whole) => (
          <g key={whole}>
            <line x1={x(whole)} x2={x(whole)} y1={height - 8} y2={height + 4} className="axis" />
            <text x={x(whole)} y={height + 19} textAnchor="middle" className="tick">
              {whole}
            </text>
          </g>
        ))}
        <line x2="100%" y1={height - 2} y2={height - 2} className="axis" />
        {lines.map(({ label: name, signposts }, row) => (
          <g key={name} transform={`translate(0 ${row * ROW + 18})`}>
            {[0, ...signposts].map((from, seats) => {
              const to = signposts[seats] ?? SIGNPOSTS_DRAWN + 0.25;
              return (
                <g key={`${from}-${to}`}>
                  <rect
                    x={x(from)}
                    width={x(to - from)}
                    height={22}
                    style={{ fill: seats % 2 ? "var(--gain-1)" : "var(--land)" }}
                  />
                  {to - from > 0.2 && (
                    <text x={x((from + to) / 2)} y={16} textAnchor="middle">
                      {seats}
                    </text>
                  )}
                  {seats > 0 && <line x1={x(from)} x2={x(from)} y1={-2} y2={22} className="post" />}
                  {seats > 1 && (
                    <text x={x(from)} y={-5} textAnchor="middle" className="tick">
                      {formatNumber(from, 2)}
                    </text>
                  )}
                </g>
              );
            })}
            <text y={-5} className="row-title">
              {name}
            </text>
          </g>
        ))}
      </Plot>
    </Picture>
  );
}
