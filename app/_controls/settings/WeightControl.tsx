import type { ReactNode } from "react";
import { toNumber } from "@/lib/apportion/fraction";
import { spellSetting, spellWeight, usualWeight } from "@/lib/history";
import { setQuery } from "../../_state/query";
import { useScenario } from "../../_state/scenario";
import { Choice } from "../Choice";
import { TextField } from "../TextField";
import type { ControlProps } from "./props";

const WEIGHTS = [
  { value: "0", label: "Not counted" },
  { value: "3/5", label: "Three-fifths" },
  { value: "1", label: "In full" },
];

/** The weight given to enslaved people in the count. */
export function WeightControl({ problem }: ControlProps): ReactNode {
  const { page, settings, parsed } = useScenario();
  const usual = spellWeight(usualWeight(parsed.count));
  const weight = String(settings.enslaved ?? usual);
  // Leaving the key out gives the usual weight, except on a page that opens with another.
  const needless = page.keys.enslaved?.fallback ? null : usual;
  const choose = (enslaved: string): void => setQuery({ enslaved: enslaved === needless ? null : enslaved });

  return (
    <TextField
      label="Weight for enslaved people"
      value={weight}
      onCommit={(enslaved) => setQuery({ enslaved })}
      problem={problem}
      hint="The Constitution’s was 3/5. It added to the power of those who held people in slavery, and gave the enslaved none."
    >
      <input
        type="range"
        aria-label="Weight slider"
        aria-valuetext={weight}
        min={0}
        max={1}
        step={0.05}
        value={toNumber(parsed.enslaved ?? usualWeight(parsed.count))}
        onChange={({ target }) => setQuery({ enslaved: target.value }, true)}
      />
      <Choice
        label="Usual weights"
        quiet
        options={WEIGHTS}
        value={spellSetting("enslaved", parsed.enslaved) ?? weight}
        onChange={choose}
      />
    </TextField>
  );
}
