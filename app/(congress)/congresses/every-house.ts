import { useMemo } from "react";
import { useCongresses } from "@/app/_data/record/congresses";
import { recountCongress, type WhatIf } from "@/lib/history";

export type HouseOutcome = WhatIf["congresses"][number];

/** A rule's Congresses, after the two that no census seated, which stay as they were. */
export function useEveryHouse(): (result: WhatIf) => HouseOutcome[] {
  const congresses = useCongresses();
  return useMemo(() => {
    const earliest = congresses
      .filter(({ census }) => census === null)
      .map((event): HouseOutcome => {
        const { history } = recountCongress(event, null);
        const unturned = { error: null, turns: false, holds: null, turnsByCredited: false };
        return { event, year: event.firstYear, settings: {}, count: history, history, ...unturned };
      });
    return (result) => [...earliest, ...result.congresses];
  }, [congresses]);
}
