import { type ReactNode, useMemo } from "react";
import { carry } from "@/app/_controls/carry";
import { RecountMethod } from "@/app/_controls/RecountMethod";
import { ScenarioControls } from "@/app/_controls/ScenarioControls";
import { TieNotices } from "@/app/_figures/TieNotices";
import { Heading } from "@/app/_frame/Heading";
import { Related } from "@/app/_frame/Related";
import { Stepper } from "@/app/_frame/Stepper";
import { Notes } from "@/app/_parts/Notes";
import { AfterPaint, Rested } from "@/app/_state/pace";
import { usePage } from "@/app/_state/page-context";
import { useSettings } from "@/app/_state/query";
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
  settingsFor,
  turningNote,
} from "@/lib/history";
import { censusAddress, formatQuery, type QueryChanges, type Story } from "@/lib/publish";
import type { HouseProps } from "@/lib/publish/kinds/house";
import { HouseAssumptions } from "./HouseAssumptions";
import { type MethodColumns, MethodTable } from "./MethodTable";

/** What tells a Congress's page from a vote's. It must keep its identity while the settings change. */
export interface HouseSubject<Result> {
  kicker: string;
  /** What the stepper steps through: "Congresses". */
  plural: string;
  addressOf(name: string, query: QueryChanges): string;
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
  every: [label: string, page: string];
}

interface Props<Result> extends HouseProps {
  subject: HouseSubject<Result>;
}

function HouseStepper<Result>({ subject, stops, census, settings }: Props<Result> & { settings: Settings }): ReactNode {
  const { page } = usePage();
  const listed = stops.flatMap((stop) => {
    // Under the same census every setting still applies.
    const carried = stop.census?.year === census?.year ? settings : stop.census ? carry(settings, stop.census) : {};
    return stop.pages.map(([name, label]) => ({ name, label, href: subject.addressOf(name, carried) }));
  });
  const at = listed.findIndex(({ name }) => name === page.subject);
  return <Stepper name={subject.plural} title={subject.kicker} stops={listed} at={at} />;
}

function HouseRelated<Result>(props: Props<Result> & { settings: Settings; method?: string }): ReactNode {
  const { subject, census, elections, rollCalls, settings, method } = props;
  const { page } = usePage();
  const [every, everyPage] = subject.every;
  const seats = census && censusAddress(census.year, { ...settingsFor("census", settings), method });
  return (
    <Related
      stories={subject.stories}
      censuses={census ? [census.year] : []}
      elections={elections}
      congresses={subject.congresses}
      rollCalls={rollCalls.filter(({ id }) => id !== page.subject)}
      settings={settings}
      methods={METHODS.map(({ id }) => id).filter((id) => id === method)}
      more={[
        [every, `${everyPage}.html${formatQuery(settingsFor("what-if", settings))}`],
        ...(seats && method ? [["The seats behind this recount", seats] satisfies [string, string]] : []),
      ]}
    />
  );
}

/** The page of a Congress or of a vote: its finding, its picture and map, the controls, and then the detail. */
export function HouseExplorer<Result extends CongressRecount | RollCallRecount>(props: Props<Result>): ReactNode {
  const { subject, census } = props;
  const { Lead, StateMap, Tables } = subject;
  const settings = useSettings();
  const { value: result, error } = useMemo(() => attempt(() => subject.recount(settings)), [subject, settings]);
  const shown = useMemo(() => result ?? subject.recount({}), [result, subject]);
  const turning = useMemo(() => turningNote(census, subject.recount), [census, subject]);
  const controlled = census && result && { method: result.method, house: apportionedSize(result, census) };
  return (
    <>
      <div className={census ? "explorer house" : "column house"}>
        <Heading
          kicker={
            <Rested>
              <HouseStepper {...props} settings={shown.settings} />
            </Rested>
          }
          title={result ? subject.finding(result) : NO_RESULT}
          qualifier={result && holdsNote(result)}
        >
          {error ? `${error.message} The figures below show history alone.` : subject.context(shown, turning)}
        </Heading>
        <div className="explorer-lead">
          <TieNotices ties={result?.ties} />
          <AfterPaint>
            <Lead result={shown} />
            <Notes notes={subject.limits(shown)} />
            <StateMap result={shown} />
            <Notes notes={resizingNotes(shown)} />
          </AfterPaint>
        </div>
        {census && (
          <ScenarioControls
            census={census}
            settings={settings}
            result={controlled ?? undefined}
            error={error}
            admitted={shown.states.some(({ admitted }) => admitted)}
            weightFirst
          >
            <RecountMethod result={result} settings={settings} />
          </ScenarioControls>
        )}
        <div className="explorer-rest">
          <Rested>
            <Tables result={shown} />
            {subject.whatHappened}
            {census && result && <MethodTable result={result} recount={subject.recount} {...subject.methodColumns} />}
            {census && <HouseAssumptions />}
          </Rested>
        </div>
      </div>
      <Rested>
        <HouseRelated {...props} settings={shown.settings} method={shown.method?.id} />
      </Rested>
    </>
  );
}
