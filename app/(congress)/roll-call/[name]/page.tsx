import { liveRoute } from "@/app/_frame/route";
import { rollCallKind } from "@/lib/publish/kinds/house";
import { RollCallView } from "./RollCallView";

const route = liveRoute(rollCallKind, RollCallView);
export const { generateMetadata, generateStaticParams } = route;
export default route.Page;
