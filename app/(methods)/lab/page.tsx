import type { ReactNode } from "react";
import { atlas } from "@/app/_data/load";
import { staticRoute } from "@/app/_frame/route";
import { findAct, withProjection } from "@/lib/history";
import { labKind } from "@/lib/publish/kinds/lab";
import { Lab } from "./Lab";
import type { StartingTable } from "./starting-tables";

function LabPage(): ReactNode {
  const censuses = withProjection(atlas).map(
    (census): StartingTable => ({
      id: String(census.year),
      label: census.projected ? `${census.year} projection` : `Census of ${census.year}`,
      table: ["State, Population", ...census.states.map(({ name, apportionment }) => `${name}, ${apportionment}`)].join(
        "\n",
      ),
      seats: String(findAct(census).size),
      min: "1",
    }),
  );
  return <Lab censuses={censuses} />;
}

const route = staticRoute(labKind, LabPage);
export const { generateMetadata } = route;
export default route.Page;
