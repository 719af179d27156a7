import { type ReactNode, useMemo } from "react";
import { withPair } from "@/app/_controls/pairs";
import { populationCell } from "@/app/_figures/cells";
import { DataTable } from "@/app/_figures/DataTable";
import type { RichCell } from "@/app/_figures/table-types";
import { Fold } from "@/app/_parts/Fold";
import { Link } from "@/app/_parts/Link";
import { useSteps } from "@/app/_state/use-steps";
import { at } from "@/lib/apportion";
import {
  type CloseCall,
  closeCallWords,
  closestCalls,
  counted,
  disproportion,
  divisorOf,
  FEWEST_PEOPLE_A_SEAT,
  formatNumber,
  listOf,
  type Margin,
  marginSteps,
  namesOf,
  populationAfter,
  type Scenario,
  type StateResult,
  scenarioSubject,
  stepsOf,
  testLabel,
  type Working as WorkingData,
  workingOf,
} from "@/lib/history";
import { censusAddress } from "@/lib/publish";
import { QuotientChart } from "./QuotientChart";
import { SeatOrder } from "./SeatOrder";

const MOST_NAMED = 10;

function DivisorNote({
  scenario: { plan, ties, allocation, states },
  working,
}: {
  scenario: Scenario;
  working: WorkingData;
}): ReactNode {
  const { interval, divisorDecimals } = working;
  if (!interval) return null;
  if (ties.length > 0)
    return <p>No divisor avoids the tie: at {divisorOf(working)} the tied states sit exactly on their signposts.</p>;
  const decimals = Math.max(2, divisorDecimals + 1);
  // Rounded inwards, so that every number in the printed range does give these seats.
  const [low, high] = [Math.ceil(interval.low * 10 ** decimals), Math.floor(interval.high * 10 ** decimals)].map(
    (bound) => formatNumber(bound / 10 ** decimals, decimals),
  );
  const onSignpost = states.filter((_, unit) => allocation.onSignpost?.includes(unit));
  return (
    <p>
      {plan.ratio === null
        ? "The divisor is found by trial, until the seats add up."
        : "The divisor is the ratio that you fixed."}{" "}
      Any divisor {Number.isFinite(interval.high) ? `between ${low} and ${high}` : `above ${low}`} gives the same seats.
      {onSignpost.length > 0 &&
        ` The quotient is exactly on the signpost for ${namesOf(onSignpost)}: a whole number stands, and any other is rounded up.`}
    </p>
  );
}

function Checks({ scenario: { states, method, compare, plan } }: { scenario: Scenario }): ReactNode {
  const named = (list: StateResult[]): string =>
    list.length === 0
      ? "None"
      : list.length > MOST_NAMED
        ? counted(list.length, "state")
        : listOf(list.map(({ name }) => name));
  const total = states.reduce((sum, { population }) => sum + population, 0);
  const size = states.reduce((sum, { baseline }) => sum + baseline, 0);
  const [now, before] = [
    states,
    states.map(({ population, baseline }) => ({ population, seats: baseline, quota: (size * population) / total })),
  ].map(disproportion);
  const measures = [
    [
      "districtRatio",
      "Most people a seat over fewest",
      "People a seat in the worst-served state, over those in the best-served.",
    ],
    ["loosemoreHanby", "Loosemore-Hanby", "The percent of seats that sit above their states’ exact shares."],
    ["gallagher", "Gallagher", "Squares the gaps between shares of seats and of people, so large gaps count most."],
    ["sainteLague", "Sainte-Laguë", "Squares each gap and divides it by the state’s share of people."],
  ] as const;
  return (
    <Fold title="How even is it?">
      <dl className="facts">
        <dt>Above quota</dt>
        <dd>{named(states.filter(({ violation }) => violation === "above"))}</dd>
        <dt>Below quota</dt>
        <dd>{named(states.filter(({ violation }) => violation === "below"))}</dd>
        <dt>Fewer than {formatNumber(FEWEST_PEOPLE_A_SEAT)} people a seat, the Constitution’s limit</dt>
        <dd>{named(states.filter(({ belowLimit }) => belowLimit))}</dd>
      </dl>
      <DataTable
        id="measures"
        title="Measures of disproportion"
        note="Lower is more even."
        source={plan.census.projected ? "On projected counts." : undefined}
        columns={[
          { label: "Measure" },
          { label: method.name, decimals: 3 },
          { label: compare ? `Compared: ${compare.name}` : "Enacted", decimals: 3 },
          { label: "Meaning", prose: true },
        ]}
        rows={measures.map(([key, label, meaning]) => ({
          cells: [label, now?.[key] ?? null, before?.[key] ?? null, meaning],
        }))}
      />
    </Fold>
  );
}

function useMargins(scenario: Scenario, known: Margin[] | null): Margin[] | null {
  const start = useMemo(() => (known ? null : () => marginSteps(scenario)), [scenario, known]);
  return useSteps(start, scenario.method.kind === "divisor") ?? known;
}

/** The scenario in which a margin has been applied. */
function addressAfter({ plan, settings }: Scenario, call: CloseCall): string | undefined {
  const population = populationAfter(call);
  if (population === null) return undefined;
  return censusAddress(plan.census.year, { ...settings, set: withPair(settings.set, call.state.code, population) });
}

function ClosestCalls({ scenario, margins }: { scenario: Scenario; margins: Margin[] | null }): ReactNode {
  return (
    <p className="aside" id="closest">
      <strong>The closest calls.</strong> {!margins && "Finding out…"}
      {closestCalls(scenario, margins ?? []).map((call) => {
        const [subject, effect] = closeCallWords(call);
        return (
          <span key={call.side}>
            <Link href={addressAfter(scenario, call)}>{subject}</Link> {effect}.{" "}
          </span>
        );
      })}
    </p>
  );
}

export function Working({ scenario, knownMargins }: { scenario: Scenario; knownMargins: Margin[] | null }): ReactNode {
  const working = useMemo(() => workingOf(scenario), [scenario]);
  const margins = useMargins(scenario, knownMargins);
  const { kind, decimals, rows } = working;
  const test = testLabel(working);
  const margin = (unit: number, side: keyof Margin): RichCell => {
    const people = margins?.[unit]?.[side] ?? null;
    if (people === null) return { value: null, shown: margins ? "—" : "…" };
    return { value: people, href: addressAfter(scenario, { state: at(scenario.states, unit), side, people }) };
  };
  const caution =
    kind === "sequence"
      ? " Under this method a margin is found by halving, and a smaller change might also move a seat."
      : "";
  return (
    <section>
      {kind !== "none" && <ClosestCalls scenario={scenario} margins={margins} />}
      <h2>The working</h2>
      <ol className="steps">
        {stepsOf(scenario, working).map((step) => (
          <li key={step}>{step}</li>
        ))}
      </ol>
      <DivisorNote scenario={scenario} working={working} />
      {kind !== "none" && (
        <>
          <Fold title="Which states are rounded up, and which down">
            <QuotientChart scenario={scenario} working={working} />
          </Fold>
          <Fold title="The last seats in, and the first out">
            <SeatOrder scenario={scenario} working={working} />
          </Fold>
          <Fold title="Every state’s arithmetic and margins">
            <DataTable
              id="working"
              title={`The arithmetic and the margins, ${scenarioSubject(scenario)}`}
              note={`A margin is the least change in a state’s population, the others fixed, that gains or loses it a seat.${caution}`}
              hint="Choose one to apply it."
              columns={[
                { label: "State" },
                { label: "Population" },
                { label: kind === "signpost" ? `÷ ${divisorOf(working)}` : "Quota", decimals },
                ...(test ? [{ label: test, decimals: kind === "priority" ? 2 : decimals }] : []),
                { label: "Seats" },
                { label: "More to gain" },
                { label: "Fewer to lose" },
              ]}
              rows={rows.map((row, unit) => ({
                state: row.code,
                cells: [
                  row.name,
                  populationCell(scenario.plan.census.year, at(scenario.states, unit)),
                  row.quotient,
                  ...(test ? [row.test] : []),
                  row.seats,
                  margin(unit, "gain"),
                  margin(unit, "lose"),
                ],
              }))}
            />
          </Fold>
        </>
      )}
      <Checks scenario={scenario} />
    </section>
  );
}
