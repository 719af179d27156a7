import type { ReactNode } from "react";
import { attempt, ENACTED, PRESETS, type Preset, parseSettings, type Settings, spellSettings } from "@/lib/history";
import { readsKey, settingsInForce } from "@/lib/publish";
import { usePage } from "../_state/page-context";
import { useAddress } from "../_state/query";
import { Options } from "./Options";
import { NO_SETTINGS } from "./ResetButton";

const spelled = (rule: Settings): string | undefined =>
  attempt(() => JSON.stringify(spellSettings(parseSettings(rule, { subject: "what-if" })))).value;

/** The rules that people ask about, as far as the page can show them. Each replaces every setting. */
export function Presets(): ReactNode {
  const { page } = usePage();
  // A control cannot wait for the figures to follow the address.
  const inForce = spelled(settingsInForce(page, useAddress()));
  const presets: Preset[] = PRESETS.filter(({ settings }) => Object.keys(settings).every((key) => readsKey(page, key)));
  const options = presets.map(({ id, name, settings }) => ({
    value: id,
    label: name,
    changes: {
      ...NO_SETTINGS,
      ...(page.keys.method?.fallback !== ENACTED && { method: ENACTED }),
      ...settings,
      ...(settings.house && readsKey(page, "show") && { show: "share" }),
    },
  }));
  return (
    <div className="presets needs-script">
      <Options
        label="Rules to try"
        options={options}
        value={presets.find(({ settings }) => spelled(settings) === inForce)?.id}
      />
    </div>
  );
}
