import type { ReactNode } from "react";
import { INK } from "@/app/_figures/colours";
import { type Series, TimeChart } from "@/app/_figures/TimeChart";
import {
  capitalise,
  divisionNote,
  type Enacted,
  type EnactedState,
  formatNumber,
  hasRule,
  type Place,
  rulePhrase,
  type WhatIf,
} from "@/lib/history";

interface Props {
  history: Enacted[];
  state: Place;
}

function pointsOf({ history, state }: Props, read: (own: EnactedState, all: Enacted) => number): Series["points"] {
  return history.flatMap((all) =>
    all.states.filter(({ code }) => code === state.code).map((own): [number, number] => [all.year, read(own, all)]),
  );
}

export function SeatsChart({ result, ...props }: Props & { result: WhatIf }): ReactNode {
  const { history, state } = props;
  const changed = result.censuses.flatMap(({ year, states }) =>
    states
      .filter(({ code, change }) => code === state.code && change !== 0)
      .map(({ seats, change }): [number, number, number] => [year, seats, change]),
  );
  const quotas = pointsOf(props, ({ population }, { peoplePerSeat }) => population / peoplePerSeat);
  const series: Series[] = [
    {
      label: "Seats",
      colour: "var(--rule)",
      mark: "bar",
      labelled: true,
      points: pointsOf(props, ({ seats }) => seats),
    },
    { label: "Its share, unrounded", colour: "var(--edge)", mark: "dashed", points: quotas },
  ];
  const label = `${capitalise(rulePhrase(result))}, where it differs`;
  if (hasRule(result)) series.push({ label, colour: "var(--ink)", mark: "ring", points: changed });
  return (
    <TimeChart
      id="seats"
      tall
      title={`${state.name}’s seats at each census`}
      note={divisionNote(history, state.code)}
      series={series}
    />
  );
}

export function PeopleChart(props: Props): ReactNode {
  const { name } = props.state;
  const early = pointsOf(props, ({ seats }) => seats).some(([year]) => year <= 1860);
  return (
    <TimeChart
      id="people"
      height={180}
      title={`People per seat in ${name}`}
      note={`On the seats enacted.${early ? " Through 1860 the count included three-fifths of enslaved people." : ""}`}
      format={formatNumber}
      series={[
        {
          label: "All states",
          colour: "var(--muted)",
          mark: "dashed",
          points: pointsOf(props, (_, all) => all.peoplePerSeat),
        },
        { label: name, colour: INK, mark: "line", points: pointsOf(props, (own) => own.peoplePerSeat) },
      ]}
    />
  );
}
