import type { ReactNode } from "react";
import { changeScale } from "@/app/_figures/colours";
import type { FigureWords } from "@/app/_figures/Figure";
import { countLabels } from "@/app/_maps/count-labels";
import type { MapMark } from "@/app/_maps/map-types";
import { StateMap } from "@/app/_maps/StateMap";
import { describeChanges, formatSigned, seatCount } from "@/lib/history";
import { changesIn, type Shift, seatsIn } from "../suppositions";

/** The seats that move under a supposition, on the map of a date. A state that was not there before gains all of its own. */
export function ShiftMap({ shift, date, ...words }: FigureWords & { shift: Shift; date: string }): ReactNode {
  const states = shift.after.map((state) => ({ ...state, baseline: seatsIn(shift.before, state.code) }));
  const scale = changeScale(changesIn(shift).map(({ change }) => change));
  const joins = { label: "Joins, with seats added for it", colour: "var(--blank)" };
  const marks = states.map(
    ({ code, name, seats, baseline }): MapMark => ({
      code,
      name,
      seats,
      baseline,
      fill: baseline === 0 ? joins.colour : scale.fill(seats - baseline),
      change: seats === baseline ? "" : formatSigned(seats - baseline),
      ...countLabels(seats, baseline),
      ...(baseline === 0 && { callOut: "a new state" }),
      readout: `${seatCount(seats)}, ${seats === baseline ? "as" : `against ${baseline}`} before.`,
    }),
  );
  return (
    <StateMap
      {...words}
      marks={marks}
      date={date}
      legend={states.some(({ baseline }) => baseline === 0) ? [...scale.legend, joins] : scale.legend}
      summary={`${words.title}: ${describeChanges(changesIn(shift))}.`}
      views={1}
    />
  );
}
