import type { ReactNode } from "react";
import { useCensuses } from "@/app/_data/record/censuses";
import { DependsOn } from "@/app/_figures/DependsOn";
import { CensusMap } from "@/app/_maps/CensusMap";
import { Link } from "@/app/_parts/Link";
import { useQuery } from "@/app/_state/scenario";
import { type Atlas, attempt, findCensus, finding, runScenario } from "@/lib/history";

/** The map that a link's `census` and `rule` ask for. The page has no control for them, and people have embedded it. */
export function LinkedCensus({ projection }: Pick<Atlas, "projection">): ReactNode {
  const { census: year, rule } = useQuery();
  const censuses = useCensuses();
  const latest = censuses.at(-1)?.year ?? 0;
  const { value: scenario, error } = attempt(() =>
    runScenario(findCensus({ censuses, projection }, year ?? latest), { method: rule ?? "jefferson" }),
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
