import { votesKind } from "@/lib/publish/kinds/record";
import { sourcePageRoute } from "../../_shared/source-route";
import { electionSources } from "./election-sources";

const route = sourcePageRoute(votesKind, electionSources);
export const { generateMetadata, generateStaticParams } = route;
export default route.Page;
