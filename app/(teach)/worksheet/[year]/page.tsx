import { liveRoute } from "@/app/_frame/route";
import { worksheetKind } from "@/lib/publish/kinds/teach";
import { Worksheet } from "./Worksheet";

const route = liveRoute(worksheetKind, Worksheet);
export const { generateMetadata, generateStaticParams } = route;
export default route.Page;
