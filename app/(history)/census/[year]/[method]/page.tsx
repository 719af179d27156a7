import { liveRoute } from "@/app/_frame/route";
import { rerunKind } from "@/lib/publish/kinds/census";
import { RerunView } from "./RerunView";

const route = liveRoute(rerunKind, RerunView);
export const { generateMetadata, generateStaticParams } = route;
export default route.Page;
