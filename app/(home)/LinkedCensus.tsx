import type { ReactNode } from "react";
import { DependsOn } from "@/app/_figures/DependsOn";
import { CensusMap } from "@/app/_maps/CensusMap";
import { Link } from "@/app/_parts/Link";
import { useQuery } from "@/app/_state/scenario";
import { attempt, type Census, findCensus, finding, runScenario } from "@/lib/history";

/** The map that a link's `census` and `rule` ask for. The page has no control for them, and people have embedded it. */
export function LinkedCensus({ censuses }: { censuses: Census[] }): ReactNode {
  const { census: year, rule, embed } = useQuery();
  if (!year && !rule && embed !== "census-map") return null;
  const latest = censuses.findLast(({ projected }) => !projected)?.year ?? 0;
  const { value: scenario, error } = attempt(() =>
    runScenario(findCensus({ censuses, projection: null }, year ?? latest), { method: rule ?? "jefferson" }),
  );
  if (!scenario) return <p className="notice">{error.message}</p>;
  return (
    <div className="column">
      <p className="live-result">
        {finding(scenario)}{" "}
        <Link to={`census-${scenario.plan.census.year}`} query={scenario.settings} reset>
          Explore it
        </Link>
      </p>
      <DependsOn only={["census", "rule"]}>
        <CensusMap scenario={scenario} id="census-map" views={1} />
      </DependsOn>
    </div>
  );
}
