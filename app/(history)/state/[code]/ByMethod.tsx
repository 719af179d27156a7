import { type ReactNode, useMemo } from "react";
import { useCensuses } from "@/app/_data/record/censuses";
import { BarChart } from "@/app/_figures/BarChart";
import { DERIVED_NOTE, enactedCell, populationCell, seatsCell } from "@/app/_figures/cells";
import { GAIN, LOSS } from "@/app/_figures/colours";
import { DataTable } from "@/app/_figures/DataTable";
import type { TableRow } from "@/app/_figures/table-types";
import { Fold } from "@/app/_parts/Fold";
import { useStable } from "@/app/_state/use-stable";
import { useSteps } from "@/app/_state/use-steps";
import { METHODS, resolveMethod } from "@/lib/apportion";
import {
  type Census,
  censusesByMethod,
  conditions,
  findAct,
  findCensus,
  formatNumber,
  formatSigned,
  type NearMiss,
  netWords,
  type Place,
  type StateByMethod,
  stateByMethod,
  type WhatIf,
} from "@/lib/history";

interface Props {
  state: Place;
  /** Its method is ignored. */
  rule: WhatIf;
  /** The figures with no setting, which the build worked out. */
  plain: StateByMethod;
}

function rowOf(
  census: Census,
  state: Place,
  { year, population, quota, seats }: StateByMethod["years"][number],
): TableRow {
  const enacted = findAct(census).seats[state.code] ?? 0;
  const counted = census.states.find(({ code }) => code === state.code);
  const to = `census-${year}`;
  return {
    cells: [
      { value: String(year), link: { to, query: { method: null } } },
      enactedCell(year, state.code, enacted),
      ...METHODS.map(({ id: method }, at) => {
        const own = seats[at] ?? null;
        return own === null ? { value: null, shown: "×" } : seatsCell(own, own - enacted, { to, query: { method } });
      }),
      quota,
      population === counted?.apportionment ? populationCell(year, { ...counted, population }) : population,
    ],
  };
}

/** The state under every method, with the scenario's other settings. `children` stand beside the chart. */
export function ByMethod({ state, rule, plain, children }: Props & { children: ReactNode }): ReactNode {
  const settings = useStable({ ...rule.settings, method: undefined });
  const censuses = useCensuses();
  const start = useMemo(
    () => (Object.keys(settings).length > 0 ? () => censusesByMethod(censuses, settings) : null),
    [censuses, settings],
  );
  const { value: runs, progress } = useSteps(start, true);
  const busy = progress !== undefined;
  const { years, net } = busy ? { years: [], net: [] } : runs ? stateByMethod(runs, state.code) : plain;
  const resized = (settings.house ?? settings.ratio) !== undefined;
  const derived = censuses.some(({ states }) => states.some((each) => each.code === state.code && each.derived));
  const bars = METHODS.flatMap(({ name }, at) => {
    const value = net[at] ?? null;
    return value === null ? [] : [{ label: name, value, colour: value > 0 ? GAIN : LOSS }];
  });
  return (
    <>
      <div className="pair">
        {(bars.length > 0 || busy) && (
          <BarChart
            id="net"
            busy={busy}
            {...netWords(state, rule.parsed, { net })}
            format={(change) => formatSigned(change, (value) => formatNumber(value, resized ? 1 : 0))}
            bars={bars.sort((a, b) => b.value - a.value)}
          />
        )}
        {children}
      </div>
      <Fold title="Every census under every method">
        <DataTable
          id="table"
          busy={busy}
          grid
          title={`${state.name} under every method${conditions(rule.parsed)}`}
          note={`Tinted cells differ from the seats enacted${net.includes(null) ? ", and × marks no answer" : ""}. Seats given on admission, between censuses, are not shown.`}
          source={derived ? DERIVED_NOTE : undefined}
          columns={[
            { label: "Census" },
            { label: "Enacted" },
            ...METHODS.map(({ name }) => ({ label: name })),
            { label: "Quota", decimals: 2 },
            { label: "Population" },
          ]}
          rows={years.map((each) => rowOf(findCensus({ censuses, projection: null }, each.year), state, each))}
        />
      </Fold>
    </>
  );
}

export function NearMisses({ calls }: { calls: NearMiss[] }): ReactNode {
  return (
    <DataTable
      id="calls"
      title="Closest calls, as it happened"
      note="The least change in the state’s count that would have moved a seat, at the enacted size, under the method that Congress used or that historians say it used."
      columns={[
        { label: "Census" },
        { label: "It would have", text: true },
        { label: "With people", shown: "Change in its count", signed: true },
        { label: "Percent of its count", decimals: 4 },
        { label: "Method", text: true },
      ]}
      rows={calls.map(({ year, method, side, people, share }) => ({
        cells: [
          { value: String(year), link: { to: `census-${year}`, query: { method }, anchor: "working", reset: true } },
          side === "gain" ? "Gained a seat" : "Lost a seat",
          side === "gain" ? people : -people,
          100 * share,
          resolveMethod(method).name,
        ],
      }))}
    />
  );
}
