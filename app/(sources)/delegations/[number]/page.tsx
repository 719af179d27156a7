import { delegationsKind } from "@/lib/publish/kinds/record";
import { sourcePageRoute } from "../../_shared/source-route";
import { congressSources } from "./congress-sources";

const route = sourcePageRoute(delegationsKind, congressSources);
export const { generateMetadata, generateStaticParams } = route;
export default route.Page;
