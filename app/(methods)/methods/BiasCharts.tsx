import type { ReactNode } from "react";
import { BarChart } from "@/app/_figures/BarChart";
import { type Series, TimeChart } from "@/app/_figures/TimeChart";
import { formatSigned } from "@/lib/history";
import { formatBias, type Standing } from "@/lib/teach";

const COLOURS: Record<string, string> = {
  adams: "var(--gain-ink)",
  hill: "var(--muted)",
  webster: "var(--ink)",
  jefferson: "var(--loss-ink)",
};

export function MeanBias({ standings }: { standings: Standing[] }): ReactNode {
  return (
    <BarChart
      id="mean-bias"
      title="Whom each method favours, on average"
      note="How many more seats per person the small states get than the large, over all censuses."
      format={(value) => `${formatBias(value)}%`}
      bars={standings
        .map(({ method, meanBias }) => ({
          label: method.name,
          value: meanBias,
          colour: meanBias > 0 ? "var(--gain-2)" : "var(--loss-2)",
        }))
        .sort((a, b) => b.value - a.value)}
    />
  );
}

export function BiasByCensus({ standings }: { standings: Standing[] }): ReactNode {
  return (
    <TimeChart
      id="bias-by-census"
      height={285}
      endLabels
      title="Bias at each census, for four methods"
      note="Above zero favours small states."
      format={(value) => `${formatSigned(value)}%`}
      series={standings.flatMap(({ method: { id, name }, years }): Series[] => {
        const colour = COLOURS[id];
        const points = years.map(({ year, bias }): [number, number] => [year, Number(bias.toFixed(2))]);
        return colour ? [{ label: name, colour, mark: id === "hill" ? "dashed" : "line", points }] : [];
      })}
    />
  );
}
