import { liveRoute } from "@/app/_frame/route";
import { methodsKind } from "@/lib/publish/kinds/method";
import { MethodsView } from "./MethodsView";

const route = liveRoute(methodsKind, MethodsView);
export const { generateMetadata } = route;
export default route.Page;
