"use client";

import { type ReactNode, useMemo } from "react";
import { Heading } from "@/app/_frame/Heading";
import { Related } from "@/app/_frame/Related";
import { STORIES, type Story, type StoryProps } from "@/lib/publish";
import { Footnotes } from "./Footnotes";
import { found } from "./story";
import { write } from "./write";

export function StoryView({ name, record, defaults, sources, states }: StoryProps): ReactNode {
  const at = STORIES.findIndex((each) => each.name === name);
  const entry: Story = found(STORIES[at], `the case "${name}"`);
  const { standfirst, body, notes } = useMemo(
    () => write({ name, record, defaults, sources }),
    [name, record, defaults, sources],
  );
  return (
    <>
      <article className="essay">
        <Heading kicker={`Case · ${entry.era}`} title={entry.title}>
          {standfirst}
        </Heading>
        {body}
        <Footnotes notes={notes} />
      </article>
      <Related
        stories={[STORIES[at + 1] ?? STORIES[0]]}
        censuses={entry.censuses}
        elections={entry.elections}
        congresses={entry.congresses}
        rollCalls={record.rollCalls}
        methods={entry.methods}
        states={states}
      />
    </>
  );
}
