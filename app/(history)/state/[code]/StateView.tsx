"use client";

import { type ReactNode, useMemo } from "react";
import { RuleControls } from "@/app/_controls/RuleControls";
import { useCensuses } from "@/app/_data/record/censuses";
import { useRule } from "@/app/_data/record/use-rule";
import { Heading } from "@/app/_frame/Heading";
import { Related } from "@/app/_frame/Related";
import { Stepper } from "@/app/_frame/Stepper";
import { Notes } from "@/app/_parts/Notes";
import { AfterPaint, useRested } from "@/app/_state/pace";
import { useSettings } from "@/app/_state/query";
import { useStable } from "@/app/_state/use-stable";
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
import { formatQuery, stateAddress, storiesAbout } from "@/lib/publish";
import type { StateProps } from "@/lib/publish/kinds/state";
import { ByMethod, NearMisses } from "./ByMethod";
import { Events } from "./Events";
import { PeopleChart, SeatsChart } from "./StateCharts";

const DEFAULTS = { method: "webster" };

export function StateView({ state, figures, events }: StateProps): ReactNode {
  const { code, name } = state;
  const censuses = useCensuses();
  const history = useMemo(() => enactedHistory(censuses), [censuses]);
  const settings = useSettings(DEFAULTS);
  const { result, error, asked } = useRule({ censuses }, useSettings(), { defaults: DEFAULTS });

  // The sentence and the chart answer a control at once, and the rest follows when it comes to rest.
  const settled = useRested(useMemo(() => (error ? {} : asked), [error, asked]));
  const others = useStable({ ...settled, method: undefined });
  const stepper = useMemo(() => {
    const states = history.at(-1)?.states ?? [];
    const stops = states.map((each) => ({ label: each.name, href: stateAddress(each.code) + formatQuery(settled) }));
    return <Stepper name="States" title={name} stops={stops} at={states.findIndex((each) => each.code === code)} />;
  }, [history, settled, name, code]);
  const people = useMemo(() => <PeopleChart history={history} state={state} />, [history, state]);
  const tables = useMemo(
    () => (
      <ByMethod state={state} settings={others} plain={figures.byMethod}>
        <NearMisses calls={figures.calls} />
      </ByMethod>
    ),
    [state, others, figures],
  );
  const links = useMemo(() => <Events name={name} events={events} settings={settled} />, [name, events, settled]);

  const [happened, supposed] = [stateFinding(history, state), stateRuleFinding(result, state)];
  const supposing = Object.keys(asked).length > 0 && supposed !== "";
  const record = [joinedNote(state), peakNote(history, state)];
  return (
    <>
      <div className="explorer">
        <Heading
          kicker={stepper}
          before={supposing ? happened : undefined}
          title={error ? NO_RESULT : supposing ? supposed : happened}
        >
          {error?.message ?? (supposing ? record : [...record, supposed]).join(" ")}
        </Heading>
        <div className="explorer-lead">
          <AfterPaint>
            <SeatsChart history={history} state={state} result={result} />
          </AfterPaint>
          <Notes notes={whatIfNotes(result)} />
        </div>
        <RuleControls settings={settings} error={error} />
        <div className="explorer-rest">{people}</div>
      </div>
      {tables}
      {links}
      <Related
        stories={storiesAbout("states", code)}
        methods={METHODS.map(({ id }) => id)}
        more={[
          [`Follow ${name} on the map`, `history.html?state=${code}`],
          ["This rule in every state", `what-if.html${formatQuery(settings)}`],
        ]}
      />
    </>
  );
}
