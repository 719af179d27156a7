import type { ReactNode } from "react";
import { Choice } from "@/app/_controls/Choice";
import { Slider } from "@/app/_controls/Slider";
import { setQuery } from "@/app/_state/query";
import { useScenario } from "@/app/_state/scenario";
import { toNumber } from "@/lib/apportion/fraction";
import { spellSetting, usualWeight } from "@/lib/history";

const WEIGHTS = [
  { value: "0", label: "Not at all" },
  { value: "3/5", label: "Three-fifths" },
  { value: "1", label: "In full" },
];

/** The weight of enslaved people in the count. A story opens without the clause, so three-fifths must be written out. */
export function WeightChoice({ label }: { label: string }): ReactNode {
  const { settings, parsed } = useScenario();
  const weight = parsed.enslaved ?? usualWeight(parsed.count);
  const spelled = spellSetting("enslaved", weight) ?? String(settings.enslaved);
  return (
    <>
      <Choice label={label} options={WEIGHTS} value={spelled} onChange={(enslaved) => setQuery({ enslaved })} />
      <Slider
        label="Or give them any weight"
        shown={spelled}
        min={0}
        max={1}
        step={0.05}
        value={toNumber(weight)}
        onChange={(enslaved) => setQuery({ enslaved }, true)}
      />
    </>
  );
}
