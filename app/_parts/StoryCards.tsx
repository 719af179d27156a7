import type { ReactNode } from "react";
import { caseAddress, STORIES, type Story } from "@/lib/publish";

export function StoryCards({ stories = STORIES }: { stories?: readonly Story[] }): ReactNode {
  return (
    <div className="cards">
      {stories.map(({ name, era, title, question }) => (
        <article key={name}>
          <p className="kicker">{era}</p>
          <h3>
            <a href={caseAddress(name)}>{title}</a>
          </h3>
          <p>{question}</p>
        </article>
      ))}
    </div>
  );
}
