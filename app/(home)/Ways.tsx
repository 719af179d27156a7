import type { ReactNode } from "react";
import { Link } from "@/app/_parts/Link";
import { StoryCards } from "@/app/_parts/StoryCards";
import { TILES } from "@/lib/geo/tiles";
import { type Census, spell } from "@/lib/history";
import { STORIES, statePage } from "@/lib/publish";

const FEATURED_STORIES = ["1792", "three-fifths-votes", "alabama", "1920", "2000", "miscount"];

function States({ states }: Census): ReactNode {
  return (
    <nav className="state-tiles" aria-label="States">
      {states.map(({ code, name }) => {
        const [column = 0, row = 0] = TILES[code] ?? [];
        return (
          <Link key={code} to={statePage(code)} title={name} style={{ gridArea: `${row + 1}/${column + 1}` }}>
            {code}
          </Link>
        );
      })}
    </nav>
  );
}

export function WaysIn({ censuses }: { censuses: Census[] }): ReactNode {
  const latest = censuses.at(-1);
  return (
    <div className="ways">
      <section>
        <h2>Your state</h2>
        <p>How it has fared at every census, and how it might have.</p>
        {latest && <States {...latest} />}
      </section>
      <section>
        <h2>Any year</h2>
        <p>Who gained and who lost, on the map of the day.</p>
        <nav className="year-tiles" aria-label="Censuses">
          {censuses.map(({ year }) => (
            <Link key={year} to="history" query={{ census: year }}>
              {year}
            </Link>
          ))}
        </nav>
        <p>
          Or any <Link to="elections">election</Link>, <Link to="congresses">Congress</Link> or{" "}
          <Link to="roll-calls">close vote</Link>.
        </p>
      </section>
      <section className="stories">
        <h2>A story</h2>
        <StoryCards stories={FEATURED_STORIES.flatMap((name) => STORIES.filter((entry) => entry.name === name))} />
        <Link to="cases">All {spell(STORIES.length)} stories</Link>
      </section>
    </div>
  );
}

const USES = [
  ["lab", "Try your own table", "Paste any names and numbers, and share out seats by every method."],
  ["teach", "Teach with it", "Lessons, worksheets, and ways to put a figure or the whole atlas on a course site."],
  ["data", "Check a figure", "Every count, seat and vote links to its source, and all of it can be downloaded."],
];

export function WaysOut(): ReactNode {
  return (
    <>
      <h2>Use the atlas</h2>
      <div className="cards">
        {USES.map(([to, title, text]) => (
          <article key={to}>
            <h3>
              <Link to={to}>{title}</Link>
            </h3>
            <p>{text}</p>
          </article>
        ))}
      </div>
    </>
  );
}
