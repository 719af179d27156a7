"use client";

import { type ReactNode, useMemo } from "react";
import { AsRecorded } from "@/app/_figures/DependsOn";
import { Heading } from "@/app/_frame/Heading";
import { Related } from "@/app/_frame/Related";
import { STORIES, type Story, type StoryProps } from "@/lib/publish";
import { Footnotes } from "./Footnotes";
import { found } from "./story";
import { write } from "./write";

export function StoryView({ name, record, sources, states }: StoryProps): ReactNode {
  const at = STORIES.findIndex((each) => each.name === name);
  const entry: Story = found(STORIES[at], `the story  "${name}"`);
  const { standfirst, body, notes } = useMemo(() => write({ name, record, sources }), [name, record, sources]);
  return (
    <>
      <article className="essay">
        <Heading kicker={`Case · ${entry.era}`} title={entry.title}>
          {standfirst}
        </Heading>
        <AsRecorded>{body}</AsRecorded>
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
