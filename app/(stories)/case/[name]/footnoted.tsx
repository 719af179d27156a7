import type { ReactNode } from "react";
import type { Source } from "@/lib/history";
import type { StoryProps } from "@/lib/publish";
import { found, type StoryText, type StoryTools, storyTools, type Writer } from "./story";

export type Footnoted = StoryText & { notes: Source[][] };

/** A story's text, with the sources of each of its footnotes. */
export function footnoted(writer: Writer, { record, sources }: Pick<StoryProps, "record" | "sources">): Footnoted {
  const notes: Source[][] = [];
  const find = (id: string): Source =>
    found(
      sources.find((each) => each.id === id),
      `the source "${id}"`,
    );
  const note: StoryTools["note"] = (...ids) => {
    const number = notes.push(ids.map(find));
    return (
      <sup>
        <a id={`mark-${number}`} href={`#note-${number}`} aria-label={`Note ${number}`}>
          {number}
        </a>
      </sup>
    );
  };
  const quote: StoryTools["quote"] = (words, speaker, ...ids): ReactNode => (
    <blockquote>
      <p>“{words}”</p>
      <p className="speaker">
        {speaker}
        {note(...ids)}
      </p>
    </blockquote>
  );
  return { ...writer(storyTools({ record, note, quote })), notes };
}
