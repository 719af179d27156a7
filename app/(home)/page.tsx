import { liveRoute } from "@/app/_frame/route";
import { homeKind } from "@/lib/publish/kinds/home";
import { HomeView } from "./HomeView";

const route = liveRoute(homeKind, HomeView);
export const { generateMetadata } = route;
export default route.Page;
