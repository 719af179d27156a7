import { liveRoute } from "@/app/_frame/route";
import { historyKind } from "@/lib/publish/kinds/all-history";
import { HistoryView } from "./HistoryView";

const route = liveRoute(historyKind, HistoryView);
export const { generateMetadata } = route;
export default route.Page;
