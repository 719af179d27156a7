import { scaleLinear } from "d3-scale";
import { area, stack } from "d3-shape";
import type { ReactNode } from "react";
import { Picture } from "@/app/_figures/Picture";
import { Plot, spread } from "@/app/_figures/Plot";
import { at } from "@/lib/apportion";
import { type Enacted, formatNumber, regionsFinding } from "@/lib/history";

const HEIGHT = 220;
const COLOURS = ["--edge", "--land", "--muted", "--blank"].map((token) => `var(${token})`);

/** The regions' shares of the House, stacked. The labels give those of one census. */
export function RegionsChart({ history, enacted }: { history: Enacted[]; enacted: Enacted }): ReactNode {
  const x = scaleLinear([at(history, 0).year, at(history, history.length - 1).year], [0, 100]);
  const y = scaleLinear([0, 100], [0, HEIGHT]);
  const bands = stack<Enacted, number>()
    .keys(enacted.regions.keys())
    .value(({ regions }, region) => at(regions, region).share)(history);
  const outline = area<(typeof bands)[number][number]>()
    .x(({ data }) => x(data.year))
    .y0(([top]) => y(top))
    .y1(([, bottom]) => y(bottom))
    .digits(1);
  const middles = bands.map((band) => at(band, band.length - 1)).map(([top, bottom]) => y((top + bottom) / 2));
  const labels = spread(middles, 32, HEIGHT);
  const percent = (year: number): string => `${x(year).toFixed(1)}%`;
  return (
    <Picture
      id="regions"
      title="The regions’ shares of the House"
      note={regionsFinding(enacted)}
      source="Source: acts of Congress. The regions are the Census Bureau’s, as it draws them today."
    >
      <Plot label={regionsFinding(enacted)} height={HEIGHT} padding={[6, 92, 26, 14]}>
        <svg viewBox={`0 0 100 ${HEIGHT}`} preserveAspectRatio="none" aria-hidden="true">
          {bands.map((band) => (
            <path key={band.key} d={outline(band) ?? ""} style={{ fill: COLOURS[band.key] }} />
          ))}
        </svg>
        <line x1={percent(enacted.year)} x2={percent(enacted.year)} y1={-5} y2={HEIGHT + 5} className="post" />
        {x.ticks(5).map((year) => (
          <text key={year} x={percent(year)} y={HEIGHT + 19} textAnchor="middle" className="tick">
            {year}
          </text>
        ))}
        {enacted.regions.map(({ region, share }, index) => (
          <g key={region} transform={`translate(8 ${at(labels, index).toFixed(1)})`}>
            <text x="100%" y={-2} className="row-title">
              {region}
            </text>
            <text x="100%" y={13} className="tick">
              {formatNumber(share)}% in {enacted.year}
            </text>
          </g>
        ))}
      </Plot>
    </Picture>
  );
}
