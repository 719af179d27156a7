import { areasKind } from "@/lib/publish/kinds/record";
import { sourcePageRoute } from "../_shared/source-route";
import { areaSources } from "./area-sources";

const route = sourcePageRoute(areasKind, areaSources);
export const { generateMetadata } = route;
export default route.Page;
