import { recordKind } from "@/lib/publish/kinds/record";
import { sourcePageRoute } from "../../_shared/source-route";
import { censusSources } from "./census-sources";

const route = sourcePageRoute(recordKind, censusSources);
export const { generateMetadata, generateStaticParams } = route;
export default route.Page;
