"use client";

import { type ReactNode, useLayoutEffect, useState } from "react";
import { MethodChoice, useNamedMethod } from "@/app/_controls/MethodChoice";
import { Slider } from "@/app/_controls/Slider";
import { DependsOn } from "@/app/_figures/DependsOn";
import { CensusMap } from "@/app/_maps/CensusMap";
import { Link } from "@/app/_parts/Link";
import { setQuery } from "@/app/_state/query";
import { useQueryKey } from "@/app/_state/scenario";
import { type Census, finding, NO_RESULT, runScenario } from "@/lib/history";

export function CensusExplorer({ censuses }: { censuses: Census[] }): ReactNode {
  // Its map would take a fifth of the page’s HTML, and its controls need scripts in any case.
  const [live, setLive] = useState(false);
  useLayoutEffect(() => setLive(true), []);
  const latest = censuses.findLast(({ projected }) => !projected)?.year;
  const asked = useQueryKey("census") ?? String(latest);
  const { method, problem } = useNamedMethod("rule", "jefferson");
  const census = censuses.find(({ year }) => String(year) === asked);
  const scenario = census && method && runScenario(census, { method: method.id });
  return (
    <div className="side-by-side needs-script">
      <div>
        <Slider
          label="Census"
          shown={census?.projected ? `${asked}, projected` : asked}
          min={0}
          max={censuses.length - 1}
          value={census ? censuses.indexOf(census) : 0}
          problem={census ? undefined : "There was no census in that year."}
          onChange={(at) => setQuery({ census: censuses[at]?.year }, true)}
        />
        <MethodChoice queryKey="rule" method={method} problem={problem} />
        <p className="live-result" aria-live="polite">
          {scenario ? finding(scenario) : NO_RESULT}
        </p>
        {scenario && (
          <p className="hint">
            {scenario.method.gist}{" "}
            <Link to={`census-${scenario.plan.census.year}`} query={scenario.settings}>
              Open the table and the working
            </Link>
            .
          </p>
        )}
      </div>
      {live && scenario && (
        <DependsOn only={["census", "rule"]}>
          <CensusMap scenario={scenario} id="census-map" views={1} />
        </DependsOn>
      )}
    </div>
  );
}
