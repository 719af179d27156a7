import { liveRoute } from "@/app/_frame/route";
import { teachKind } from "@/lib/publish/kinds/teach";
import { TeachView } from "./TeachView";

const route = liveRoute(teachKind, TeachView);
export const { generateMetadata } = route;
export default route.Page;
