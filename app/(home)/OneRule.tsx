import type { ReactNode } from "react";
import { TimelineChart } from "@/app/_figures/timeline/TimelineChart";
import { Link } from "@/app/_parts/Link";
import { at } from "@/lib/apportion";
import { capitalise, PRESETS, type Preset } from "@/lib/history";
import type { LinkTarget } from "@/lib/publish";
import type { HomeFigures } from "@/lib/publish/kinds/home";

const linkOf = ({ settings }: Preset): LinkTarget => ({
  to: "what-if",
  query: { ...settings, show: settings.house && "share" },
});

export function OneRule({ featured: { finding, rule, timeline }, turning }: HomeFigures): ReactNode {
  return (
    <section>
      <h2>One rule through history</h2>
      <p className="standfirst">
        Through the census of 1860, three-fifths of a state’s enslaved people counted toward its seats. {finding}{" "}
        <Link {...linkOf(PRESETS[0])}>See what the three-fifths clause changed</Link>.
      </p>
      <TimelineChart
        id="timeline"
        title={`Presidents, House majorities and close votes, ${rule}`}
        note="Each event is recounted alone."
        timeline={timeline}
      />
      <nav className="presets" aria-label="Rules to try">
        {PRESETS.map((preset, index) => (
          <Link key={preset.id} {...linkOf(preset)}>
            <strong>{preset.name}</strong> <span>{capitalise(at(turning, index))}.</span>
          </Link>
        ))}
      </nav>
    </section>
  );
}
