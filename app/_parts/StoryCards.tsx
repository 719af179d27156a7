import type { ReactNode } from "react";
import type { Story } from "@/lib/publish";
import { Link } from "./Link";

/** What any card of a story says. */
export function StoryBlurb({ name, era, title, question }: Story): ReactNode {
  return (
    <>
      <p className="kicker">{era}</p>
      <h3>
        <Link to={`case-${name}`}>{title}</Link>
      </h3>
      <p>{question}</p>
    </>
  );
}

export function StoryCards({ stories }: { stories: readonly Story[] }): ReactNode {
  return (
    <div className="cards">
      {stories.map((story) => (
        <article key={story.name}>
          <StoryBlurb {...story} />
        </article>
      ))}
    </div>
  );
}
