"use client";

import { type ReactNode, useMemo } from "react";
import { Choice } from "@/app/_controls/Choice";
import { ALL_METHOD_OPTIONS } from "@/app/_controls/method-options";
import { ScenarioControls } from "@/app/_controls/ScenarioControls";
import { TieNotices } from "@/app/_figures/TieNotices";
import { Heading } from "@/app/_frame/Heading";
import { CensusMap, EnactedMap, useShares } from "@/app/_maps/CensusMap";
import { Notes } from "@/app/_parts/Notes";
import { Rested, useRested } from "@/app/_state/pace";
import { usePage } from "@/app/_state/page-context";
import { setQuery, useQuery, useSettings } from "@/app/_state/query";
import { METHODS } from "@/lib/apportion";
import {
  attempt,
  countNote,
  distanceNote,
  findAct,
  finding,
  NO_RESULT,
  runScenario,
  type Settings,
  shareFinding,
} from "@/lib/history";
import { censusAddress, type RerunProps } from "@/lib/publish";
import { Caveat, CensusRelated, CensusStepper } from "../CensusParts";
import { SeatTable } from "./SeatTable";
import { Working } from "./Working";

interface MethodProps {
  year: number;
  settings: Settings;
  current: string;
}

function MethodLinks({ year, settings, current }: MethodProps): ReactNode {
  const { view, show, edition } = useRested(useQuery());
  return ALL_METHOD_OPTIONS.map(({ value: id, label: name }) => (
    <a
      key={id}
      href={censusAddress(year, { ...settings, method: id, show, view, edition })}
      aria-current={id === current ? "page" : undefined}
    >
      {name}
    </a>
  ));
}

/** Links, so that another method is one step away even without scripts. A saved file has no other page to go to. */
function Methods(props: MethodProps): ReactNode {
  if (usePage().detached)
    return (
      <Choice
        label="Method"
        options={ALL_METHOD_OPTIONS}
        value={props.current}
        onChange={(method) => setQuery({ method })}
      />
    );
  return (
    <nav aria-label="Method">
      <p className="field-label">Method</p>
      <div className="pills">
        <Rested>
          <MethodLinks {...props} />
        </Rested>
      </div>
    </nav>
  );
}

export function RerunView(props: RerunProps): ReactNode {
  const { census, method, margins, enacted } = props;
  const settings = useSettings({ method });
  const { value: scenario, error } = useMemo(() => attempt(() => runScenario(census, settings)), [census, settings]);
  const shares = useShares(scenario);
  const untouched = Object.keys(settings).length === 1 && settings.method === method;
  const named = METHODS.filter(({ id }) => id === scenario?.method.id).map(({ id }) => id);
  return (
    <>
      <div className="explorer">
        <Heading
          kicker={<CensusStepper {...props} settings={settings} />}
          before={enacted?.finding}
          title={scenario ? (shares ? shareFinding : finding)(scenario) : NO_RESULT}
        >
          {scenario ? distanceNote(scenario) : error.message}
        </Heading>
        <div className="explorer-lead">
          <TieNotices ties={scenario?.ties} />
          {scenario ? <CensusMap scenario={scenario} /> : <EnactedMap census={census} act={findAct(census)} />}
        </div>
        <ScenarioControls census={census} settings={settings} result={scenario} error={error}>
          <Methods year={census.year} settings={settings} current={scenario?.method.id ?? String(settings.method)} />
        </ScenarioControls>
        <div className="explorer-rest">
          <Notes notes={[scenario ? countNote(scenario.plan) : ""]} />
          <Caveat census={census} />
          <Rested>
            {scenario && <SeatTable scenario={scenario} />}
            {scenario && <Working scenario={scenario} knownMargins={untouched ? margins : null} />}
          </Rested>
        </div>
      </div>
      <Rested>
        <CensusRelated {...props} settings={settings} methods={named} />
      </Rested>
    </>
  );
}
