import { leadingStates, stateCell } from "@/app/_figures/cells";
import type { Cell, Column, TableRow } from "@/app/_figures/table-types";
import { formatSeats, formatSigned, type HouseRecount, isHouseHistory, type ResizedDelegation } from "@/lib/history";

/** The columns with which a table of delegations opens. */
export function delegationColumns(result: HouseRecount): Column[] {
  return [
    { label: "State" },
    { label: "Seats in history", shown: "Seats" },
    { label: "Seats recounted", csvOnly: true },
    { label: "Change", signed: true, csvOnly: isHouseHistory(result) },
  ];
}

/** A row for each delegation. Those that change most, or whose population was edited, stand first. */
export function delegationRows<State extends ResizedDelegation>(
  { congress, plan, states }: Pick<HouseRecount, "congress" | "plan"> & { states: State[] },
  cellsOf: (state: State) => Cell[],
): TableRow[] {
  const isEdited = ({ code }: State): boolean =>
    plan?.places.some((place) => place.code === code && place.edited) ?? false;
  const leading = leadingStates(states, (state) => (isEdited(state) ? Infinity : state.change));
  const rank = (state: State): number => (leading.has(state) ? state.change : 0);
  return states
    .toSorted((a, b) => Number(leading.has(b)) - Number(leading.has(a)) || rank(b) - rank(a))
    .map((state) => {
      const { code, name, held, size, change } = state;
      return {
        state: code,
        quiet: !leading.has(state),
        changed: change !== 0,
        cells: [
          { ...stateCell(state), ...(isEdited(state) && { shown: `${name} (edited)` }) },
          { value: held, link: { to: `delegations-${congress.number}`, anchor: code } },
          size,
          { value: change, shown: formatSigned(change, (seats) => formatSeats(seats)) },
          ...cellsOf(state),
        ],
      };
    });
}
