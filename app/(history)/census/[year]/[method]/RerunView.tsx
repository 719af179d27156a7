"use client";

import { type ReactNode, useMemo } from "react";
import { ScenarioControls } from "@/app/_controls/ScenarioControls";
import { TieNotices } from "@/app/_figures/TieNotices";
import { Explorer } from "@/app/_frame/Explorer";
import { Heading } from "@/app/_frame/Heading";
import { CensusMap, EnactedMap, useShares } from "@/app/_maps/CensusMap";
import { Notes } from "@/app/_parts/Notes";
import { useSettings } from "@/app/_state/scenario";
import {
  attempt,
  countNote,
  distanceNote,
  findAct,
  finding,
  NO_RESULT,
  runScenario,
  setsOnlyMethod,
  shareFinding,
} from "@/lib/history";
import type { RerunProps } from "@/lib/publish";
import { Caveat, CensusRelated, CensusStepper } from "../CensusParts";
import { SeatTable } from "./SeatTable";
import { Working } from "./Working";

export function RerunView(props: RerunProps): ReactNode {
  const { census, method, margins, enacted } = props;
  const settings = useSettings();
  const { value: scenario, error } = useMemo(() => attempt(() => runScenario(census, settings)), [census, settings]);
  const shares = useShares(scenario);
  const untouched = scenario?.method.id === method && setsOnlyMethod(scenario.parsed);
  return (
    <Explorer
      error={error}
      heading={
        <Heading
          kicker={<CensusStepper {...props} />}
          before={enacted?.finding}
          title={scenario ? (shares ? shareFinding : finding)(scenario) : NO_RESULT}
        >
          {scenario ? distanceNote(scenario) : error.message}
        </Heading>
      }
      lead={
        <>
          <TieNotices ties={scenario?.ties} />
          {scenario ? <CensusMap scenario={scenario} /> : <EnactedMap census={census} act={findAct(census)} />}
        </>
      }
      controls={<ScenarioControls census={census} result={scenario} error={error} />}
      details={
        <>
          <Notes notes={[scenario ? countNote(scenario.plan) : ""]} />
          <Caveat census={census} />
          {scenario && <SeatTable scenario={scenario} />}
          {scenario && <Working scenario={scenario} knownMargins={untouched ? margins : null} />}
        </>
      }
      below={<CensusRelated {...props} scenario={scenario} />}
    />
  );
}
