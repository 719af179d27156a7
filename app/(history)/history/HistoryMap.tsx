import type { ReactNode } from "react";
import type { LegendItem } from "@/app/_figures/Legend";
import type { MapMark } from "@/app/_maps/map-types";
import { StateMap } from "@/app/_maps/StateMap";
import { setQuery } from "@/app/_state/query";
import { dateOfAct } from "@/lib/geo/period-map";
import { type Enacted, enactedReadout } from "@/lib/history";
import type { Measure } from "./measures";

const JOINED: LegendItem = { label: "A state since the last census", colour: "var(--paper)", mark: "hatch" };

export function HistoryMap({
  enacted,
  measure,
  picked,
}: {
  enacted: Enacted;
  measure: Measure;
  picked?: string;
}): ReactNode {
  const { title, note, legend, shadeOf, labelOf } = measure.shading(enacted);
  const marks = enacted.states.map((state): MapMark => {
    const { code, name, seats, before, admitted } = state;
    const { colour, opacity } = shadeOf(state);
    const isPicked = code === picked;
    return {
      code,
      name,
      seats,
      baseline: before ?? seats,
      fill: colour,
      opacity,
      ...labelOf(state),
      hatched: admitted,
      edited: isPicked,
      readout: enactedReadout(state),
      pick: {
        does: isPicked ? "stop following it" : "follow it",
        act: () => setQuery({ state: isPicked ? null : code }),
      },
    };
  });
  return (
    <StateMap
      id="map"
      title={title}
      note={note}
      source={`Source: census of ${enacted.year}; acts of Congress.`}
      marks={marks}
      whole
      date={dateOfAct(enacted, enacted.act)}
      legend={marks.some(({ hatched }) => hatched) ? [...legend, JOINED] : legend}
      summary={measure.finding(enacted)}
      views={measure.value === "change" ? 3 : 2}
    />
  );
}
