import type { ReactNode } from "react";
import { GAIN, NEUTRAL } from "@/app/_figures/colours";
import type { MapMark } from "@/app/_maps/map-types";
import { StateMap } from "@/app/_maps/StateMap";
import { dateOfAct } from "@/lib/geo/period-map";
import { censusSource, FEWEST_PEOPLE_A_SEAT, formatNumber, namesOf, type Scenario, seatCount } from "@/lib/history";

const TOO_MANY = `More than one seat per ${formatNumber(FEWEST_PEOPLE_A_SEAT)} people`;

/** The states to which a bill gave more seats than the Constitution's limit allows. */
export function LimitMap({ bill }: { bill: Scenario }): ReactNode {
  const { census, act } = bill.plan;
  const marks = bill.states.map(
    ({ code, name, seats, peoplePerSeat, belowLimit }): MapMark => ({
      code,
      name,
      seats,
      baseline: seats,
      fill: belowLimit ? GAIN : NEUTRAL,
      change: "",
      count: String(seats),
      readout: `${seatCount(seats)} in the bill, or ${formatNumber(peoplePerSeat)} people per seat.`,
    }),
  );
  return (
    <StateMap
      id="vetoed-bill"
      title={`The ${bill.house} seats of the bill that Washington vetoed`}
      source={censusSource(census)}
      marks={marks}
      date={dateOfAct(census, act)}
      legend={[
        { label: TOO_MANY, colour: GAIN },
        { label: "Within the limit", colour: NEUTRAL },
      ]}
      summary={`${TOO_MANY}: ${namesOf(bill.states.filter(({ belowLimit }) => belowLimit))}.`}
      views={1}
    />
  );
}
