import type { ReactNode } from "react";
import { applyPreset } from "@/app/_controls/PresetChoice";
import { usePage } from "@/app/_state/page-context";
import { PRESETS } from "@/lib/history";

const FEATURED = ["three-fifths", "webster", "growing"];

/** The first step on a page that has no rule yet. */
export function PresetButtons(): ReactNode {
  const { page } = usePage();
  return (
    <div className="presets needs-script">
      {PRESETS.filter(({ id }) => FEATURED.includes(id)).map((preset) => (
        <button
          key={preset.id}
          type="button"
          onClick={() => {
            applyPreset(page, preset);
            // The button is about to go, and the focus with it.
            requestAnimationFrame(() => document.querySelector<HTMLElement>(".controls :checked")?.focus());
          }}
        >
          <strong>{preset.name}</strong> <span>{preset.gist}</span>
        </button>
      ))}
    </div>
  );
}
