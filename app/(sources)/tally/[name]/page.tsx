import { tallyKind } from "@/lib/publish/kinds/record";
import { sourcePageRoute } from "../../_shared/source-route";
import { rollCallSources } from "./roll-call-sources";

const route = sourcePageRoute(tallyKind, rollCallSources);
export const { generateMetadata, generateStaticParams } = route;
export default route.Page;
