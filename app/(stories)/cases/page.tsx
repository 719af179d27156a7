import type { ReactNode } from "react";
import { Heading } from "@/app/_frame/Heading";
import { staticRoute } from "@/app/_frame/route";
import { StoryCards } from "@/app/_parts/StoryCards";
import { storiesKind } from "@/lib/publish/kinds/story";

function StoriesPage(): ReactNode {
  return (
    <>
      <Heading kicker="Cases" title="A veto, a presidency and three paradoxes, all from rounding.">
        Each case is a few minutes’ reading, with a figure that you can change. What happened is footnoted. What might
        have happened is computed from the record.
      </Heading>
      <h2 className="unseen">The cases</h2>
      <StoryCards />
    </>
  );
}

const route = staticRoute(storiesKind, StoriesPage);
export const { generateMetadata } = route;
export default route.Page;
