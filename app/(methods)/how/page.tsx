import { liveRoute } from "@/app/_frame/route";
import { howKind } from "@/lib/publish/kinds/how";
import { HowView } from "./HowView";

const route = liveRoute(howKind, HowView);
export const { generateMetadata } = route;
export default route.Page;
