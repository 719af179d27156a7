import { liveRoute } from "@/app/_frame/route";
import { electionKind } from "@/lib/publish/kinds/election";
import { ElectionView } from "./ElectionView";

const route = liveRoute(electionKind, ElectionView);
export const { generateMetadata, generateStaticParams } = route;
export default route.Page;
