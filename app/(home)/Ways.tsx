import type { ReactNode } from "react";
import { StoryCards } from "@/app/_parts/StoryCards";
import { TILES } from "@/lib/geo/tiles";
import { type Census, spell } from "@/lib/history";
import { STORIES, stateAddress } from "@/lib/publish";

const FEATURED_STORIES = ["1792", "three-fifths-votes", "alabama", "1920", "2000", "miscount"];

function States({ states }: Census): ReactNode {
  return (
    <nav className="state-tiles" aria-label="States">
      {states.map(({ code, name }) => {
        const [column = 0, row = 0] = TILES[code] ?? [];
        return (
          <a key={code} href={stateAddress(code)} title={name} style={{ gridArea: `${row + 1}/${column + 1}` }}>
            {code}
          </a>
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
            <a key={year} href={`history.html?census=${year}`}>
              {year}
            </a>
          ))}
        </nav>
        <p>
          Or any <a href="elections.html">election</a>, <a href="congresses.html">Congress</a> or{" "}
          <a href="roll-calls.html">close vote</a>.
        </p>
      </section>
      <section className="stories">
        <h2>A story</h2>
        <StoryCards stories={FEATURED_STORIES.flatMap((name) => STORIES.filter((entry) => entry.name === name))} />
        <a href="cases.html">All {spell(STORIES.length)} stories</a>
      </section>
    </div>
  );
}

const USES = [
  ["lab.html", "Try your own table", "Paste any names and numbers, and share out seats by every method."],
  ["teach.html", "Teach with it", "Lessons, worksheets, and ways to put a figure or the whole atlas on a course site."],
  ["data.html", "Check a figure", "Every count, seat and vote links to its source, and all of it can be downloaded."],
];

export function WaysOut(): ReactNode {
  return (
    <>
      <h2>Use the atlas</h2>
      <div className="cards">
        {USES.map(([href, title, text]) => (
          <article key={href}>
            <h3>
              <a href={href}>{title}</a>
            </h3>
            <p>{text}</p>
          </article>
        ))}
      </div>
    </>
  );
}
