import { liveRoute } from "@/app/_frame/route";
import { rollCallsKind } from "@/lib/publish/kinds/house";
import { RollCallsView } from "./RollCallsView";

const route = liveRoute(rollCallsKind, RollCallsView);
export const { generateMetadata } = route;
export default route.Page;
