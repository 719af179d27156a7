import { liveRoute } from "@/app/_frame/route";
import { storyKind } from "@/lib/publish/kinds/story";
import { OneStory } from "./OneStory";

const route = liveRoute(storyKind, OneStory);
export const { generateMetadata, generateStaticParams } = route;
export default route.Page;
