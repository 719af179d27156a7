import { liveRoute } from "@/app/_frame/route";
import { censusKind } from "@/lib/publish/kinds/census";
import { CensusView } from "./CensusView";

const route = liveRoute(censusKind, CensusView);
export const { generateMetadata, generateStaticParams } = route;
export default route.Page;
