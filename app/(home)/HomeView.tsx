"use client";

import { lazy, type ReactNode } from "react";
import { Link } from "@/app/_parts/Link";
import { StoryCards } from "@/app/_parts/StoryCards";
import { useQuery } from "@/app/_state/scenario";
import { spell } from "@/lib/history";
import { STORIES } from "@/lib/publish";
import type { HomeProps } from "@/lib/publish/kinds/home";
import { EveryCensus } from "./EveryCensus";
import { Lead } from "./Lead";

import { Questions } from "./Questions";

const FEATURED_STORIES = ["1792", "alabama", "1920", "2000"];

const USES = [
  ["teach", "For teachers", "Lessons, worksheets and figures to embed."],
  ["data", "For historians", "A source for every figure, and a citation for every page."],
  ["lab", "For your own numbers", "Share out any table by any method."],
];

/** It needs every census, and few links ask for it. */
const LinkedCensus = lazy(async () => ({ default: (await import("./LinkedCensus")).LinkedCensus }));

export function HomeView(props: HomeProps): ReactNode {
  const { election, census, years, projection, figures } = props;
  const query = useQuery();
  const asksForCensus = Boolean(query.census ?? query.rule) || query.embed === "census-map";
  const below = (
    <>
      <Questions {...figures} />
      <EveryCensus {...props}>{asksForCensus && <LinkedCensus projection={projection} />}</EveryCensus>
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
  return (
    <>
      <p className="tagline">
        How the states have shared the House of Representatives since {years[0]}, and what other rules might have
        changed.
      </p>
      <Lead election={election} census={census}>
        {below}
      </Lead>
    </>
  );
}
