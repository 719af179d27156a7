import type { ReactNode } from "react";
import { METHODS, type Method } from "@/lib/apportion";
import { type Census, type Election, type ScenarioError, SETTING_KEYS, type Settings } from "@/lib/history";
import { onDemand } from "../_parts/on-demand";
import { setQuery, useQuery } from "../_state/query";
import { ActChoice } from "./ActChoice";
import { ControlPanel } from "./ControlPanel";
import { Disclosure } from "./Disclosure";
import { FurtherSettings } from "./FurtherSettings";
import { Problem, problemsOf } from "./Problem";
import { SizeControls } from "./SizeControls";
import { WeightControl } from "./WeightControl";

const FamilySlider = onDemand(async () => (await import("./FamilySlider")).FamilySlider);

interface Props {
  census: Census;
  /** The election being recounted, if that is the page's subject. */
  election?: Election;
  settings: Settings;
  /** What the settings came to, or why they came to nothing. */
  result: { method: Method | null; house: number } | undefined;
  error: ScenarioError | undefined;
  /** The House on the page has states that the census lacked. */
  admitted?: boolean;
  /** Puts the weight of enslaved people first, where the census had one. */
  weightFirst?: boolean;
  /** The choice among the named methods. */
  children: ReactNode;
}

const RESET_KEYS = [...SETTING_KEYS, "show"];

export function ResetButton(): ReactNode {
  const query = useQuery();
  if (SETTING_KEYS.every((key) => query[key] === undefined)) return null;
  return (
    <button
      type="button"
      className="reset needs-script"
      onClick={() => setQuery(Object.fromEntries(RESET_KEYS.map((key) => [key, null])))}
    >
      Reset all settings
    </button>
  );
}

/** The controls of one census, election, Congress or vote. Each is offered if the page's definition reads its key. */
export function ScenarioControls({
  census,
  election,
  settings,
  result,
  error,
  admitted,
  weightFirst,
  children,
}: Props): ReactNode {
  const problemWith = problemsOf(error);
  const method = result?.method?.id ?? String(settings.method ?? "");
  const beyondNamed = /:|^capped-/.test(method);
  const cappable =
    result?.method?.kind === "divisor" || METHODS.some(({ id, kind }) => id === method && kind === "divisor");
  const leads = weightFirst && census.counted === "three_fifths";
  return (
    <ControlPanel>
      {leads && <WeightControl settings={settings} problem={problemWith("enslaved")} />}
      <div className="field">
        {children}
        <Problem text={problemWith("method")} />
        <p className="hint gist">{result && (result.method?.gist ?? "The seats that Congress gave.")}</p>
      </div>
      <SizeControls
        settings={settings}
        least={census.states.length}
        house={result?.house}
        hint={admitted ? "States admitted since the census hold seats on top of these." : undefined}
        problem={problemWith("house")}
      />
      <ActChoice census={census} act={settings.act} problem={problemWith("act")} setsSize={Boolean(election)} />
      <Disclosure title="Slide from Adams to Jefferson" inUse={beyondNamed}>
        <FamilySlider
          census={census}
          settings={settings}
          method={method}
          cappable={cappable}
          choose={(id, continuous) => setQuery({ method: id }, continuous)}
        />
      </Disclosure>
      <FurtherSettings
        except={leads ? "enslaved" : undefined}
        census={census}
        election={election}
        settings={settings}
        problemWith={problemWith}
      />
      <ResetButton />
    </ControlPanel>
  );
}
