import { type ReactNode, useMemo } from "react";
import { ScenarioControls } from "@/app/_controls/ScenarioControls";
import { DependsOn } from "@/app/_figures/DependsOn";
import { TieNotices } from "@/app/_figures/TieNotices";
import { Explorer } from "@/app/_frame/Explorer";
import { Heading } from "@/app/_frame/Heading";
import { Related } from "@/app/_frame/Related";
import { Stepper } from "@/app/_frame/Stepper";
import { Notes } from "@/app/_parts/Notes";
import { usePage } from "@/app/_state/page-context";
import { useSettings } from "@/app/_state/scenario";
import { METHODS } from "@/lib/apportion";
import {
  apportionedSize,
  attempt,
  type CongressRecount,
  holdsNote,
  NO_RESULT,
  type RollCallRecount,
  resizingNotes,
  type Settings,
  turningNote,
} from "@/lib/history";
import type { Story } from "@/lib/publish";
import type { HouseProps } from "@/lib/publish/kinds/house";
import { HouseAssumptions } from "./HouseAssumptions";
import { type MethodColumns, MethodTable } from "./MethodTable";

/** What tells a Congress's page from a vote's. It must keep its identity while the settings change. */
export interface HouseSubject<Result> {
  kicker: string;
  /** What the stepper steps through: "Congresses". */
  plural: string;
  recount(settings: Settings): Result;
  finding(result: Result): string;
  context(result: Result, turning: string): string;
  limits(result: Result): string[];
  Lead(props: { result: Result }): ReactNode;
  StateMap(props: { result: Result }): ReactNode;
  Tables(props: { result: Result }): ReactNode;
  methodColumns: MethodColumns<Result>;
  whatHappened: ReactNode;
  stories: Story[];
  /** The Congresses to link to. */
  congresses: number[];
  every: { label: string; to: string };
}

interface Props<Result> extends HouseProps {
  subject: HouseSubject<Result>;
}

/** The page of a Congress or of a vote: its finding, its picture and map, the controls, and then the detail. */
export function HouseExplorer<Result extends CongressRecount | RollCallRecount>(props: Props<Result>): ReactNode {
  const { subject, census, stops, elections, rollCalls } = props;
  const { page } = usePage();
  const { Lead, StateMap, Tables } = subject;
  const settings = useSettings();
  const { value: result, error } = useMemo(() => attempt(() => subject.recount(settings)), [subject, settings]);
  const shown = useMemo(() => result ?? subject.recount({}), [result, subject]);
  const turning = useMemo(() => turningNote(census, subject.recount), [census, subject]);
  const method = shown.method?.id;
  const admitted = shown.states.some((state) => state.admitted);
  const stepper = (
    <Stepper
      name={subject.plural}
      title={subject.kicker}
      stops={stops}
      at={stops.findIndex(({ to }) => to === page.name)}
    />
  );
  return (
    <Explorer
      className="house"
      error={error}
      heading={
        <Heading
          kicker={stepper}
          title={result ? subject.finding(result) : NO_RESULT}
          qualifier={result && holdsNote(result)}
        >
          {error ? `${error.message} The figures below show history alone.` : subject.context(shown, turning)}
        </Heading>
      }
      lead={
        <>
          <TieNotices ties={result?.ties} />
          <Lead result={shown} />
          <Notes notes={subject.limits(shown)} />
          <StateMap result={shown} />
          <Notes notes={resizingNotes(shown)} />
        </>
      }
      controls={
        census && (
          <ScenarioControls
            census={census}
            result={result && { method: result.method, house: apportionedSize(result, census), admitted }}
            error={error}
          />
        )
      }
      details={
        <>
          <Tables result={shown} />
          {subject.whatHappened}
          {census && result && (
            <DependsOn except={["method", "view"]}>
              <MethodTable result={result} recount={subject.recount} {...subject.methodColumns} />
            </DependsOn>
          )}
          {census && <HouseAssumptions />}
        </>
      }
      below={
        <Related
          stories={subject.stories}
          censuses={census ? [census.year] : []}
          elections={elections}
          congresses={subject.congresses}
          rollCalls={rollCalls.filter(({ id }) => id !== page.subject)}
          methods={METHODS.map(({ id }) => id).filter((id) => id === method)}
          more={[
            subject.every,
            ...(census && method
              ? [{ label: "The seats behind this recount", to: `census-${census.year}`, query: { method } }]
              : []),
          ]}
        />
      }
    />
  );
}
