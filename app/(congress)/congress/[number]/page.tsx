import { liveRoute } from "@/app/_frame/route";
import { congressKind } from "@/lib/publish/kinds/house";
import { CongressView } from "./CongressView";

const route = liveRoute(congressKind, CongressView);
export const { generateMetadata, generateStaticParams } = route;
export default route.Page;
