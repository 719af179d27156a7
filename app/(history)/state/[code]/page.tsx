import { liveRoute } from "@/app/_frame/route";
import { stateKind } from "@/lib/publish/kinds/state";
import { StateView } from "./StateView";

const route = liveRoute(stateKind, StateView);
export const { generateMetadata, generateStaticParams } = route;
export default route.Page;
