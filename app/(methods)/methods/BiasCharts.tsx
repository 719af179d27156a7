import type { ReactNode } from "react";
import { BarChart } from "@/app/_figures/BarChart";
import { type Series, TimeChart } from "@/app/_figures/TimeChart";
import { formatSigned } from "@/lib/history";
import { formatBias } from "@/lib/teach";

const COLOURS: Record<string, string> = {
  adams: "var(--gain-ink)",
  hill: "var(--muted)",
  webster: "var(--ink)",
  jefferson: "var(--loss-ink)",
};

export function BiasCharts({
  methods,
}: {
  methods: { id: string; name: string; meanBias: number; points: Series["points"] }[];
}): ReactNode {
  return (
    <div className="pair">
      <BarChart
        id="mean-bias"
        title="Mean bias over all censuses"
        note="Above zero favours small states."
        format={(value) => `${formatBias(value)}%`}
        bars={methods
          .map(({ name, meanBias }) => ({
            label: name,
            value: meanBias,
            colour: meanBias > 0 ? "var(--gain-2)" : "var(--loss-2)",
          }))
          .sort((a, b) => b.value - a.value)}
      />
      <TimeChart
        id="bias-by-census"
        height={285}
        endLabels
        title="Bias at each census, for four methods"
        note="Above zero favours small states."
        format={(value) => `${formatSigned(value)}%`}
        series={methods.flatMap(({ id, name, points }) =>
          COLOURS[id] ? [{ label: name, colour: COLOURS[id], mark: id === "hill" ? "dashed" : "line", points }] : [],
        )}
      />
    </div>
  );
}
