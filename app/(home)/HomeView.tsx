"use client";

import { type ReactNode, useMemo } from "react";
import { useCensuses } from "@/app/_data/record/censuses";
import { Link } from "@/app/_parts/Link";
import { StoryCards } from "@/app/_parts/StoryCards";
import { censusOf, spell, withProjection } from "@/lib/history";
import { STORIES } from "@/lib/publish";
import type { HomeProps } from "@/lib/publish/kinds/home";
import { EveryCensus } from "./EveryCensus";
import { Lead } from "./Lead";
import { LinkedCensus } from "./LinkedCensus";
import { Questions } from "./Questions";
import "./HomeView.css";

const FEATURED_STORIES = ["1792", "alabama", "1920", "2000"];

const USES = [
  ["teach", "For teachers", "Lessons, worksheets and figures to embed."],
  ["data", "For historians", "A source for every figure, and a citation for every page."],
  ["lab", "For your own numbers", "Share out any table by any method."],
];

export function HomeView({ election, projection, figures }: HomeProps): ReactNode {
  const censuses = useCensuses();
  const below = useMemo(() => {
    const all = withProjection({ censuses, projection });
    return (
      <>
        <Questions record={{ censuses, projection }} clause={figures.clause} />
        <EveryCensus censuses={all}>
          <LinkedCensus censuses={all} />
        </EveryCensus>
        <section className="home-section">
          <header>
            <h2>Stories</h2>
            <Link className="onward" to="cases">
              All {spell(STORIES.length)} stories
            </Link>
          </header>
          <StoryCards stories={STORIES.filter(({ name }) => FEATURED_STORIES.includes(name))} />
        </section>
        <div className="home-section uses">
          {USES.map(([to, title, text]) => (
            <p key={to} className="small">
              <Link className="onward" to={to}>
                {title}
              </Link>{" "}
              {text}
            </p>
          ))}
        </div>
      </>
    );
  }, [censuses, projection, figures]);
  return (
    <>
      <p className="tagline">
        How the states have shared the House of Representatives since {censuses[0]?.year}, and what other rules might
        have changed.
      </p>
      <Lead election={election} census={censusOf({ censuses, projection }, election)}>
        {below}
      </Lead>
    </>
  );
}
