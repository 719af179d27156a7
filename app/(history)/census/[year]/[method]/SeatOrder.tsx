import type { ReactNode } from "react";
import { Disclosure } from "@/app/_controls/Disclosure";
import { DataTable } from "@/app/_figures/DataTable";
import type { TableRow } from "@/app/_figures/table-types";
import { type Scenario, scenarioSubject, seatOrder, spareSeatOrder, type Working } from "@/lib/history";

const EITHER_SIDE = 5;

const NOTES: Partial<Record<Working["kind"], string>> = {
  signpost:
    "A state’s priority for its next seat is its population divided by the signpost. The highest priority wins each seat.",
  sequence:
    "A state’s priority is its population divided by one more than its seats. The highest among those below quota wins each seat.",
};

interface Props {
  scenario: Scenario;
  working: Working;
  /** How many seats to list on each side of the cut-off; null for all that were won. */
  reach: number | null;
}

function OrderTable({ scenario, working, reach }: Props): ReactNode {
  const { house } = scenario;
  const [from, to] = [reach ? house - reach + 1 : 1, house + EITHER_SIDE];
  const spare = spareSeatOrder(working);
  const firstSpare = house - spare.filter(({ roundedUp }) => roundedUp).length + 1;
  const seatBySeat = working.kind === "signpost" || working.kind === "sequence";
  const seats = seatBySeat
    ? seatOrder(scenario, from, to)
    : spare
        .map(({ code, name, whole, test }, at) => ({
          code,
          name,
          houseSeat: firstSpare + at,
          unitSeat: whole + 1,
          priority: test ?? 0,
        }))
        .filter(({ houseSeat }) => houseSeat >= from && houseSeat <= to);
  const rows = seats.map(
    ({ houseSeat, code, name, unitSeat, priority }): TableRow => ({
      state: code,
      className: houseSeat === house + 1 ? "cut-off" : undefined,
      cells: [{ value: houseSeat }, name, unitSeat, priority, houseSeat <= house ? "In" : "Out"],
    }),
  );
  const note = NOTES[working.kind] ?? "The spare seats go in this order, one to a state.";
  const score =
    working.kind === "remainder"
      ? { label: "Remainder", decimals: working.decimals }
      : { label: "Priority", decimals: 2 };
  return (
    <DataTable
      id={reach ? "last-seats" : "seat-order"}
      title={`${reach ? "The last five in and the first five out" : "The order in which seats are won"}, ${scenarioSubject(scenario)}`}
      note={note}
      limit={500}
      columns={[
        { label: "House seat" },
        { label: "State", text: true },
        { label: "Its seat" },
        score,
        { label: "Result", text: true },
      ]}
      rows={rows}
    />
  );
}

export function SeatOrder(props: Omit<Props, "reach">): ReactNode {
  return (
    <>
      <OrderTable {...props} reach={EITHER_SIDE} />
      <Disclosure title="Every seat, in order">
        <OrderTable {...props} reach={null} />
      </Disclosure>
    </>
  );
}
