import type { ReactNode } from "react";
import { Choice } from "@/app/_controls/Choice";
import { methodOptions } from "@/app/_controls/method-options";
import { ResetButton } from "@/app/_controls/ScenarioControls";
import { Link } from "@/app/_parts/Link";
import { Notes } from "@/app/_parts/Notes";
import { setQuery, useSettings } from "@/app/_state/query";
import {
  attempt,
  type Census,
  type Election,
  ENACTED,
  finding,
  peopleNotes,
  type Recount,
  recount,
  runScenario,
  type Scenario,
  type Settings,
  verdict,
} from "@/lib/history";
import { censusAddress, electionAddress } from "@/lib/publish";

interface PanelProps {
  control: ReactNode;
  /** The result in a sentence, or why there is none. */
  sentence: string;
  link: [label: string, href: string];
  /** What the reader must know of the populations, if they are not the record’s. */
  notes?: string[];
  children: ReactNode;
}

/** A story's one control, what it comes to, and the way into the explorer. */
export function LivePanel({ control, sentence, link, notes = [], children }: PanelProps): ReactNode {
  return (
    <section className="live" aria-label="Try it">
      {control}
      <p className="live-result" aria-live="polite">
        {sentence}
      </p>
      {children}
      <Notes notes={notes} />
      <p className="button-row">
        <Link href={link[1]}>{link[0]}</Link>
        <ResetButton />
      </p>
    </section>
  );
}

interface LiveProps<Result> {
  census: Census;
  defaults: Settings;
  control(settings: Settings, result: Result | undefined): ReactNode;
  figures(result: Result): ReactNode;
  sentence?(result: Result): string;
}

export const EXPLORE = "Open this scenario in the explorer";

export function LiveCensus({ census, defaults, control, figures, sentence = finding }: LiveProps<Scenario>): ReactNode {
  const settings = useSettings(defaults);
  const { value, error } = attempt(() => runScenario(census, settings));
  const link = censusAddress(census.year, { ...settings, method: value?.method.id ?? settings.method });
  return (
    <LivePanel
      control={control(settings, value)}
      sentence={error ? error.message : sentence(value)}
      link={[EXPLORE, link]}
      notes={value && peopleNotes(value.plan)}
    >
      {value && figures(value)}
    </LivePanel>
  );
}

export function LiveElection({
  election,
  census,
  defaults,
  control,
  figures,
  sentence = verdict,
}: LiveProps<Recount> & { election: Election }): ReactNode {
  const settings = useSettings(defaults);
  const { value, error } = attempt(() => recount(election, census, settings));
  return (
    <LivePanel
      control={control(settings, value)}
      sentence={error ? error.message : sentence(value)}
      link={[EXPLORE, electionAddress(election.year, { ...settings })]}
      notes={value && peopleNotes(value.plan)}
    >
      {value && figures(value)}
    </LivePanel>
  );
}

export function methodControl(...methods: string[]): (settings: Settings) => ReactNode {
  const options = methods.flatMap((id) =>
    id === ENACTED ? [{ value: id, label: "As enacted" }] : methodOptions([id]),
  );
  return ({ method }) => (
    <Choice label="Method" options={options} value={String(method)} onChange={(id) => setQuery({ method: id })} />
  );
}
