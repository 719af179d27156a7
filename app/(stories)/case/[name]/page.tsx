import { liveRoute } from "@/app/_frame/route";
import { storyKind } from "@/lib/publish/kinds/story";
import { StoryView } from "./StoryView";

const route = liveRoute(storyKind, StoryView);
export const { generateMetadata, generateStaticParams } = route;
export default route.Page;
