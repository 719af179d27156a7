import type { ReactNode } from "react";
import {
  canonicalSetting,
  ENACTED,
  knownMethod,
  PRESETS,
  type Preset,
  type ScenarioError,
  SETTING_KEYS,
  type SettingKey,
  type Settings,
} from "@/lib/history";
import { type Page, readsKey } from "@/lib/publish";
import { usePage } from "../_state/page-context";
import { setQuery } from "../_state/query";
import { Choice } from "./Choice";
import { ControlPanel } from "./ControlPanel";
import { Disclosure } from "./Disclosure";
import { FurtherSettings } from "./FurtherSettings";
import { ALL_METHOD_OPTIONS } from "./method-options";
import { problemsOf } from "./Problem";
import { ResetButton } from "./ScenarioControls";
import { SizeControls } from "./SizeControls";
import { WeightControl } from "./WeightControl";

const STATES = 50;
const HOUSE_TODAY = 435;

const METHOD_OPTIONS = [{ value: ENACTED, label: "As enacted" }, ...ALL_METHOD_OPTIONS];

/** Replaces every setting with a preset's. */
export function applyPreset(page: Page, { settings }: Preset): void {
  const cleared = Object.fromEntries(SETTING_KEYS.map((key) => [key, null]));
  const method = page.keys.method?.fallback === ENACTED ? null : ENACTED;
  setQuery({ ...cleared, method, ...settings, show: settings.house && readsKey(page, "show") ? "share" : null });
}

function spelled(settings: Settings, key: SettingKey): string | null {
  const value = settings[key] === undefined ? null : canonicalSetting(key, settings[key]);
  return value === ENACTED ? null : value;
}

interface Props {
  settings: Settings;
  error: ScenarioError | undefined;
}

/** The controls of one rule through history. Each is offered if the page's definition reads its key. */
export function RuleControls({ settings, error }: Props): ReactNode {
  const { page } = usePage();
  const problemWith = problemsOf(error);
  const presets: Preset[] = PRESETS.filter((each) => Object.keys(each.settings).every((key) => readsKey(page, key)));
  const preset = presets.find((each) =>
    SETTING_KEYS.every((key) => spelled(each.settings, key) === spelled(settings, key)),
  );
  const method = spelled(settings, "method") ?? ENACTED;
  return (
    <ControlPanel>
      <Choice
        label="Suppose"
        options={presets.map(({ id, name }) => ({ value: id, label: name }))}
        value={preset?.id}
        onChange={(chosen) => {
          for (const each of presets) if (each.id === chosen) applyPreset(page, each);
        }}
      />
      <div className="field">
        <Choice
          label="Method"
          options={METHOD_OPTIONS}
          value={method}
          problem={problemWith("method")}
          onChange={(id) => setQuery({ method: id === ENACTED && page.keys.method?.fallback === id ? null : id })}
        />
        <p className="hint gist">
          {method === ENACTED
            ? "Each census keeps the rule for rounding that Congress used."
            : knownMethod(method)?.gist}
        </p>
      </div>
      <SizeControls
        settings={settings}
        least={STATES}
        resting={HOUSE_TODAY}
        house={Number(settings.house) || undefined}
        problem={problemWith("house")}
      />
      <Disclosure title="Enslaved people, to 1860" inUse={settings.enslaved !== undefined}>
        <WeightControl settings={settings} problem={problemWith("enslaved")} />
      </Disclosure>
      <FurtherSettings except="enslaved" settings={settings} problemWith={problemWith} />
      <ResetButton />
    </ControlPanel>
  );
}
