import { liveRoute } from "@/app/_frame/route";
import { type Atlas, withProjection } from "@/lib/history";
import { precomputed } from "@/lib/publish/kinds/precomputed";
import { teachKind } from "@/lib/publish/kinds/teach";
import { lessonsOf } from "@/lib/teach";
import { type TeachProps, TeachView } from "./TeachView";

const props = (atlas: Atlas): TeachProps => ({
  worksheets: withProjection(atlas).map(({ year, projected }) => ({ year, projected })),
  ...precomputed(atlas, [atlas.censuses, atlas.elections], (record) => ({ lessons: lessonsOf(record) })),
});

const route = liveRoute({ ...teachKind, props }, TeachView);
export const { generateMetadata } = route;
export default route.Page;
