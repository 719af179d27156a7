"use client";

import type { ReactNode } from "react";
import { useCensuses } from "@/app/_data/record/censuses";
import { useCongresses } from "@/app/_data/record/congresses";
import { CONGRESS_CAVEAT, congressesHeadline } from "@/lib/history";
import { RuleExplorer } from "../_shared/RuleExplorer";
import { useEveryHouse } from "./every-house";
import { HousesTable } from "./HousesTable";
import { LeadChart } from "./LeadChart";

export function CongressesView(): ReactNode {
  const [censuses, congresses] = [useCensuses(), useCongresses()];
  const everyHouse = useEveryHouse();
  return (
    <RuleExplorer
      record={{ censuses, congresses }}
      kind="congresses"
      kicker={`Every House since ${congresses[0]?.firstYear}`}
      headlineOf={(result) =>
        congressesHeadline(
          result,
          everyHouse(result).map(({ history }) => history),
        )
      }
      caveat={CONGRESS_CAVEAT}
      Chart={LeadChart}
      Table={HousesTable}
      other={{ label: "Close votes", to: "roll-calls" }}
    />
  );
}
