import { liveRoute } from "@/app/_frame/route";
import { electionsKind } from "@/lib/publish/kinds/all-history";
import { ElectionsView } from "./ElectionsView";

const route = liveRoute(electionsKind, ElectionsView);
export const { generateMetadata } = route;
export default route.Page;
