import { liveRoute } from "@/app/_frame/route";
import { whatIfKind } from "@/lib/publish/kinds/all-history";
import { WhatIfView } from "./WhatIfView";

const route = liveRoute(whatIfKind, WhatIfView);
export const { generateMetadata } = route;
export default route.Page;
