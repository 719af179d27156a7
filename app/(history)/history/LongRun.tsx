import { sort } from "d3-array";
import type { ReactNode } from "react";
import { enactedCell, stateCell } from "@/app/_figures/cells";
import { INK } from "@/app/_figures/colours";
import { DataTable } from "@/app/_figures/DataTable";
import { TimeChart } from "@/app/_figures/TimeChart";
import { Fold } from "@/app/_parts/Fold";
import { type Enacted, formatNumber } from "@/lib/history";
import { RegionsChart } from "./RegionsChart";

const MOST_SHOWN = 15;

interface Props {
  history: Enacted[];
  enacted: Enacted;
}

/** The House over its whole life, with one census ruled off. */
export function LongRun({ history, enacted }: Props): ReactNode {
  const { year, house, peoplePerSeat } = enacted;
  return (
    <>
      <div className="pair">
        <TimeChart
          id="size"
          height={170}
          title="Seats in the House"
          note={`${house} after the census of ${year}.`}
          marker={year}
          series={[
            { label: "Seats", colour: INK, mark: "line", points: history.map((each) => [each.year, each.house]) },
          ]}
        />
        <TimeChart
          id="people"
          height={170}
          title="People per seat"
          note={`${formatNumber(peoplePerSeat)} in ${year}, of those whom the law counted.`}
          marker={year}
          format={formatNumber}
          series={[
            {
              label: "People",
              colour: INK,
              mark: "line",
              points: history.map((each) => [each.year, each.peoplePerSeat]),
            },
          ]}
        />
      </div>
      <RegionsChart history={history} enacted={enacted} />
    </>
  );
}

export function HistoryTables({ history, enacted: { year, states } }: Props): ReactNode {
  const leading = sort(
    states,
    ({ change }) => -Math.abs(change ?? 0),
    ({ seats }) => -seats,
  ).slice(0, MOST_SHOWN);
  const regions = history[0]?.regions ?? [];
  return (
    <>
      <DataTable
        id="table"
        title={`The states after the census of ${year}`}
        note="The largest changes come first."
        fold="states"
        columns={[
          { label: "State" },
          { label: "Seats" },
          { label: "Change", signed: true },
          { label: "People per seat", decimals: 0 },
          { label: "Percent above the nation", decimals: 1 },
          { label: "Percent growth", decimals: 1 },
        ]}
        rows={states
          .toSorted((a, b) => (b.change ?? 0) - (a.change ?? 0))
          .map((state) => ({
            state: state.code,
            quiet: !leading.includes(state),
            changed: Boolean(state.change),
            cells: [
              stateCell(state),
              enactedCell(year, state.code, state.seats),
              state.change,
              state.peoplePerSeat,
              state.againstNation,
              state.growth,
            ],
          }))}
      />
      <Fold title="Every census">
        <DataTable
          id="censuses"
          title="The House after every census"
          note="The last four columns are each region’s seats."
          columns={[
            { label: "Census" },
            { label: "States" },
            { label: "Seats" },
            { label: "People per seat", decimals: 0 },
            ...regions.map(({ region }) => ({ label: region })),
          ]}
          rows={history.map((each) => ({
            cells: [
              { value: String(each.year), link: { to: `census-${each.year}` } },
              each.states.length,
              each.house,
              each.peoplePerSeat,
              ...each.regions.map(({ seats }) => seats),
            ],
          }))}
        />
      </Fold>
    </>
  );
}
