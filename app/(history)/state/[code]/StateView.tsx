"use client";

import { type ReactNode, useMemo } from "react";
import { ScenarioControls } from "@/app/_controls/ScenarioControls";
import { useCensuses } from "@/app/_data/record/censuses";
import { useRule } from "@/app/_data/record/use-rule";
import { AsRecorded, DependsOn } from "@/app/_figures/DependsOn";
import { Explorer } from "@/app/_frame/Explorer";
import { Heading } from "@/app/_frame/Heading";
import { Related } from "@/app/_frame/Related";
import { Stepper } from "@/app/_frame/Stepper";
import { Notes } from "@/app/_parts/Notes";
import { useScenario } from "@/app/_state/scenario";
import { METHODS } from "@/lib/apportion";
import {
  enactedHistory,
  joinedNote,
  NO_RESULT,
  peakNote,
  stateFinding,
  stateRuleFinding,
  whatIfNotes,
} from "@/lib/history";
import { canonicalAddress, statePage, storiesAbout } from "@/lib/publish";
import type { StateProps } from "@/lib/publish/kinds/state";
import { ByMethod, NearMisses } from "./ByMethod";
import { Events } from "./Events";
import { PeopleChart, SeatsChart } from "./StateCharts";

export function StateView({ state, figures, events }: StateProps): ReactNode {
  const { code, name } = state;
  const censuses = useCensuses();
  const history = useMemo(() => enactedHistory(censuses), [censuses]);
  const { result, error } = useRule({ censuses });
  const { page, query } = useScenario();
  const states = history.at(-1)?.states ?? [];
  const stops = states.map((each) => ({ label: each.name, to: statePage(each.code) }));
  const [happened, supposed] = [stateFinding(history, state), stateRuleFinding(result, state)];
  // Its own address is headed by what happened, and any other by what is supposed.
  const supposing = canonicalAddress(page, query) !== canonicalAddress(page, {}) && supposed !== "";
  const record = [joinedNote(state), peakNote(history, state)];
  return (
    <Explorer
      error={error}
      heading={
        <Heading
          kicker={
            <Stepper name="States" title={name} stops={stops} at={states.findIndex((each) => each.code === code)} />
          }
          before={supposing ? happened : undefined}
          title={error ? NO_RESULT : supposing ? supposed : happened}
        >
          {error?.message ?? (supposing ? record : [...record, supposed]).join(" ")}
        </Heading>
      }
      lead={
        <>
          <SeatsChart history={history} state={state} result={result} />
          <Notes notes={whatIfNotes(result)} />
        </>
      }
      controls={<ScenarioControls error={error} />}
      details={
        <AsRecorded>
          <PeopleChart history={history} state={state} />
        </AsRecorded>
      }
      below={
        <>
          <DependsOn except={["method"]}>
            <ByMethod state={state} rule={result} plain={figures.byMethod}>
              <AsRecorded>
                <NearMisses calls={figures.calls} />
              </AsRecorded>
            </ByMethod>
          </DependsOn>
          <Events name={name} events={events} />
          <Related
            stories={storiesAbout("states", code)}
            methods={METHODS.map(({ id }) => id)}
            more={[
              { label: `Follow ${name} on the map`, to: "history", query: { state: code } },
              { label: "This rule in every state", to: "what-if", query: { method: result.method?.id } },
            ]}
          />
        </>
      }
    />
  );
}
