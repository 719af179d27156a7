import type { ReactNode } from "react";
import { TimelineChart } from "@/app/_figures/timeline/TimelineChart";
import { at } from "@/lib/apportion";
import { capitalise, PRESETS, type Preset } from "@/lib/history";
import { formatQuery } from "@/lib/publish";
import type { HomeFigures } from "@/lib/publish/kinds/home";

const addressOf = ({ settings }: Preset): string =>
  `what-if.html${formatQuery({ ...settings, show: settings.house && "share" })}`;

export function OneRule({ featured: { finding, rule, timeline }, turning }: HomeFigures): ReactNode {
  return (
    <section>
      <h2>One rule through history</h2>
      <p className="standfirst">
        Through the census of 1860, three-fifths of a state’s enslaved people counted toward its seats. {finding}{" "}
        <a href={addressOf(PRESETS[0])}>See what the three-fifths clause changed</a>.
      </p>
      <TimelineChart
        id="timeline"
        title={`Presidents, House majorities and close votes, ${rule}`}
        note="Each event is recounted alone."
        timeline={timeline}
      />
      <nav className="presets" aria-label="Rules to try">
        {PRESETS.map((preset, index) => (
          <a key={preset.id} href={addressOf(preset)}>
            <strong>{preset.name}</strong> <span>{capitalise(at(turning, index))}.</span>
          </a>
        ))}
      </nav>
    </section>
  );
}
