import type { ReactNode } from "react";
import { atlas } from "@/app/_data/load";
import { Heading } from "@/app/_frame/Heading";
import { listOf } from "@/lib/history";
import { SITE_NAME } from "@/lib/publish";

/** The build makes this 404.html. */
export default function MissingPage(): ReactNode {
  const votes = atlas.rollCalls.map(({ id }) => id);
  return (
    <main>
      <title>Page not found</title>
      <Heading kicker={SITE_NAME} title="The atlas has no page at this address">
        Its pages have names such as census-1870-webster.html and election-1876.html.{" "}
        <a href="index.html">Start from the front page</a>.
      </Heading>
      <p>
        <a href="congresses.html">A Congress</a>
        {` is congress-N.html, where N is from 1 to ${atlas.congresses.at(-1)?.number}.`}
      </p>
      <p>
        <a href="roll-calls.html">A vote</a>
        {` is roll-call-NAME.html, where NAME is ${listOf(votes, "or")}.`}
      </p>
    </main>
  );
}
