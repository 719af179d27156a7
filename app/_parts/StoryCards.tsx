import type { ReactNode } from "react";
import { STORIES, type Story } from "@/lib/publish";
import { Link } from "./Link";

export function StoryCards({ stories = STORIES }: { stories?: readonly Story[] }): ReactNode {
  return (
    <div className="cards">
      {stories.map(({ name, era, title, question }) => (
        <article key={name}>
          <p className="kicker">{era}</p>
          <h3>
            <Link to={`case-${name}`}>{title}</Link>
          </h3>
          <p>{question}</p>
        </article>
      ))}
    </div>
  );
}
