import type { ReactNode } from "react";
import { attempt, ENACTED, PRESETS, type Preset, parseSettings, type Settings, spellSettings } from "@/lib/history";
import { type Page, readsKey } from "@/lib/publish";
import { setQuery } from "../_state/query";
import { useScenario } from "../_state/scenario";
import { Choice } from "./Choice";
import { NO_SETTINGS } from "./ResetButton";

/** Replaces every setting with a preset's. */
export function applyPreset(page: Page, { settings }: Preset): void {
  const method = page.keys.method?.fallback === ENACTED ? null : ENACTED;
  setQuery({ ...NO_SETTINGS, method, ...settings, show: settings.house && readsKey(page, "show") ? "share" : null });
}

/** The rules that people ask about, as far as the page can show them. */
export function PresetChoice(): ReactNode {
  const { page, settings } = useScenario();
  const presets: Preset[] = PRESETS.filter((each) => Object.keys(each.settings).every((key) => readsKey(page, key)));
  const spelled = (rule: Settings): string | undefined =>
    attempt(() => JSON.stringify(spellSettings(parseSettings(rule, { subject: "what-if" })))).value;
  return (
    <Choice
      label="Suppose"
      options={presets.map(({ id, name }) => ({ value: id, label: name }))}
      value={presets.find((each) => spelled(each.settings) === spelled(settings))?.id}
      onChange={(chosen) => {
        for (const each of presets) if (each.id === chosen) applyPreset(page, each);
      }}
    />
  );
}
