import { liveRoute } from "@/app/_frame/route";
import { congressesKind } from "@/lib/publish/kinds/house";
import { CongressesView } from "./CongressesView";

const route = liveRoute(congressesKind, CongressesView);
export const { generateMetadata } = route;
export default route.Page;
