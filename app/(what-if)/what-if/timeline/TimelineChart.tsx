import type { ReactNode } from "react";
import { INK } from "@/app/_figures/colours";
import type { FigureWords } from "@/app/_figures/Figure";
import { FitToWidth, WIDE_FROM } from "@/app/_figures/FitToWidth";
import { Legend, type LegendItem } from "@/app/_figures/Legend";
import { Picture } from "@/app/_figures/Picture";
import { partyLegend } from "@/app/_figures/party-legend";
import { type Timeline, UNANSWERED_LANE } from "@/lib/history";
import { Across } from "./Across";
import { Down } from "./Down";
import { axisOf } from "./lanes";

const SOURCE = "Source: census counts; acts of Congress; electoral votes; House delegations and roll calls.";

function keyOf(timeline: Timeline): LegendItem[] {
  const { lanes, turns } = timeline;
  const { from, to } = axisOf(timeline);
  const inView = [lanes.congresses, lanes.elections]
    .flatMap((lane) => Object.entries(lane))
    .filter(([, years]) => years.some((year) => year >= from && year <= to))
    .map(([party]) => party);
  const items: (LegendItem | false)[] = [
    turns.some(({ holds }) => holds) && { label: "Firm change", colour: INK, mark: "dot" },
    turns.some(({ holds }) => !holds) && { label: "Could go either way", colour: INK, mark: "ring" },
    ...partyLegend(inView.filter((party) => party !== UNANSWERED_LANE)),
    inView.includes(UNANSWERED_LANE) && { label: "× No answer", colour: "var(--panel)" },
  ];
  return items.filter((item) => item !== false);
}

/** The years that a rule touches, in aligned lanes. They run across, or on a phone down. */
export function TimelineChart({ timeline, ...words }: FigureWords & { timeline: Timeline }): ReactNode {
  return (
    <Picture source={SOURCE} {...words}>
      <div className="timeline">
        <FitToWidth>
          {(width) =>
            width < WIDE_FROM ? (
              <Down timeline={timeline} width={width} />
            ) : (
              <Across timeline={timeline} width={width} />
            )
          }
        </FitToWidth>
        <Legend items={keyOf(timeline)} />
      </div>
    </Picture>
  );
}
