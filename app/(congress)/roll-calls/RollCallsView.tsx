"use client";

import { type ReactNode, useMemo } from "react";
import { useCensuses } from "@/app/_data/record/censuses";
import { useCongresses } from "@/app/_data/record/congresses";
import { useRollCalls } from "@/app/_data/record/roll-calls";
import { CHOSEN_VOTES_CAVEAT, rollCallsHeadline } from "@/lib/history";
import { RuleExplorer } from "../_shared/RuleExplorer";
import { MarginChart } from "./MarginChart";
import { VotesTable } from "./VotesTable";

export function RollCallsView(): ReactNode {
  const [censuses, congresses, rollCalls] = [useCensuses(), useCongresses(), useRollCalls()];
  // Only the Congresses that took a vote need recounting.
  const record = useMemo(() => {
    const voting = congresses.filter(({ number }) => rollCalls.some(({ congress }) => congress === number));
    return { censuses, congresses: voting, rollCalls };
  }, [censuses, congresses, rollCalls]);
  return (
    <RuleExplorer
      record={record}
      kind="rollCalls"
      kicker={`${rollCalls.length} votes of the House`}
      headlineOf={rollCallsHeadline}
      caveat={CHOSEN_VOTES_CAVEAT}
      Chart={MarginChart}
      Table={VotesTable}
      other={{ label: "Who held the House", to: "congresses" }}
    />
  );
}
