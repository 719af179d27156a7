import { rollups, sum, ticks } from "d3-array";
import { type ReactNode, useCallback, useMemo, useState } from "react";
import {
  attempt,
  type Census,
  type Election,
  electionSource,
  findAct,
  formatNumber,
  MOST_SEATS,
  NO_ANSWER,
  NO_MAJORITY,
  type OutcomeRun,
  outcomeSteps,
  type Settings,
  stripTitle,
  TIE,
} from "@/lib/history";
import { finish } from "@/lib/steps";
import { Choice } from "../_controls/Choice";
import { Disclosure } from "../_controls/Disclosure";
import { setQuery, useQueryKey } from "../_state/query";
import { useStable } from "../_state/use-stable";
import { useSteps } from "../_state/use-steps";
import { DataTable } from "./DataTable";
import { Picture } from "./Picture";
import { across, Plot } from "./Plot";
import { candidateColours } from "./party-colours";

const USUAL_TOP = 1000;
const HEIGHT = 46;
const RANGES = [
  { value: "near", label: "Near the enacted size" },
  ...[USUAL_TOP, MOST_SEATS].map((top) => ({ value: String(top), label: `To ${formatNumber(top)}` })),
];

function rangeOf(name: string, census: Census): [least: number, top: number] {
  const { size } = findAct(census);
  return name === "near" ? [Math.round(0.7 * size), Math.round(1.4 * size)] : [census.states.length, Number(name)];
}

const NOT_A_WIN: Record<string, { label: string; colour: string }> = {
  [TIE]: { label: "Tie", colour: "var(--muted)" },
  [NO_MAJORITY]: { label: "No majority", colour: "var(--blank)" },
  [NO_ANSWER]: { label: "The method gives no result", colour: "var(--land)" },
};

interface Props {
  election: Election;
  census: Census;
  settings: Settings;
  /** The size on screen, if the scenario has one. */
  house: number | undefined;
  /** True if the page shows the enacted seats, which the strip's method need not give. */
  enacted?: boolean;
}

/** The runs up to `top`: at once when the page is first drawn, so that they are in its HTML, and afterwards in slices. */
function useRuns({ election, census, settings }: Props, top: number): OutcomeRun[] | "invalid" | null {
  const sizeless = useStable({ ...settings, house: undefined, ratio: undefined, compare: undefined });
  const steps = useCallback(
    (most: number) => outcomeSteps(election, census, sizeless, most),
    [election, census, sizeless],
  );
  const [first] = useState(() => ({ steps, runs: attempt(() => finish(steps(USUAL_TOP))).value }));
  const known = first.steps === steps && top <= USUAL_TOP;
  const valid = useMemo(() => !attempt(() => finish(steps(census.states.length))).error, [steps, census]);
  const most = Math.max(top, USUAL_TOP);
  const later = useSteps(useMemo(() => (valid && !known ? () => steps(most) : null), [valid, known, steps, most]));
  if (!valid) return "invalid";
  return known ? (first.runs ?? null) : later;
}

/** The winner at every House size. Choosing a point sets the size. */
export function SizeStrip(props: Props): ReactNode {
  const { election, census, settings, house, enacted } = props;
  const asked = useQueryKey("sizes");
  const range =
    RANGES.find(({ value }) => value === asked)?.value ?? String((house ?? 0) > USUAL_TOP ? MOST_SEATS : USUAL_TOP);
  const [least, top] = rangeOf(range, census);
  const all = useRuns(props, top);
  const runs = useMemo(
    () =>
      Array.isArray(all)
        ? all
            .filter(({ from, to }) => to >= least && from <= top)
            .map((run) => ({ ...run, from: Math.max(least, run.from), to: Math.min(top, run.to) }))
        : all,
    [all, least, top],
  );
  const x = useMemo(() => across(least, top + 1), [least, top]);
  const styleOf = useMemo(() => {
    const colourOf = candidateColours(election);
    return (outcome: string) =>
      NOT_A_WIN[outcome] ?? {
        label: election.candidates.find(({ id }) => id === outcome)?.shortName ?? outcome,
        colour: colourOf(outcome),
      };
  }, [election]);
  const bands = useMemo(() => {
    if (!Array.isArray(runs)) return null;
    // Long runs go down first, and every run is at least a hairline wide, so that a single size still shows.
    return runs
      .toSorted((a, b) => b.to - b.from - (a.to - a.from))
      .map(({ from, to, outcome }) => (
        <rect
          key={from}
          x={x(from)}
          width={`${Math.max(0.1, (100 * (to - from + 1)) / (top + 1 - least)).toFixed(2)}%`}
          height={HEIGHT}
          style={{ fill: styleOf(outcome).colour }}
        />
      ));
  }, [runs, x, top, least, styleOf]);
  if (runs === "invalid") return null;

  const totals = rollups(
    runs ?? [],
    (list) => sum(list, ({ from, to }) => to - from + 1),
    ({ outcome }) => outcome,
  );
  const legend = totals.map(([outcome, sizes]) => ({
    colour: styleOf(outcome).colour,
    label: `${styleOf(outcome).label}: ${formatNumber(sizes)} size${sizes === 1 ? "" : "s"}`,
  }));
  const middle = (least + top) / 2;
  const here = runs?.find(({ from, to }) => house !== undefined && house >= from && house <= to);
  const switches = (
    <Choice label="House sizes" quiet options={RANGES} value={range} onChange={(sizes) => setQuery({ sizes })} />
  );
  return (
    <>
      <Picture
        id="sizes"
        editable
        title={stripTitle(election, census, settings)}
        hint="Choose a point on the strip to set the size."
        note={`A tie goes to the House.${runs?.some(({ outcome }) => outcome === NO_ANSWER) ? " A method can fail where whole quotas and one seat a state overfill the House." : ""}`}
        source={electionSource(election, settings)}
        switches={switches}
        legend={runs ? legend : [{ label: "Counting…", colour: "var(--land)" }]}
      >
        <div className="strip">
          <Plot
            label={legend.map(({ label }) => label).join("; ") || "Counting"}
            height={HEIGHT}
            padding={[26, 0, 24, 0]}
          >
            <rect width="100%" height={HEIGHT} className="track" />
            {bands}
            {[least, ...ticks(least, top, 5).filter((size) => size > least + (top - least) / 10)].map((size) => (
              <text
                key={size}
                x={x(size)}
                y={HEIGHT + 17}
                className="tick"
                textAnchor={size === least ? "start" : size === top ? "end" : "middle"}
              >
                {formatNumber(size)}
              </text>
            ))}
            {house !== undefined && here && (
              <>
                <line x1={x(house + 0.5)} x2={x(house + 0.5)} y1={-14} y2={0} className="post" />
                <circle cx={x(house + 0.5)} cy={-14} r={4} />
                <text
                  x={x(house + 0.5)}
                  dx={house > middle ? -9 : 9}
                  y={-9}
                  textAnchor={house > middle ? "end" : "start"}
                  className="row-title"
                >
                  {formatNumber(house)} seats{enacted && ", re-run"}: {styleOf(here.outcome).label}
                </text>
              </>
            )}
          </Plot>
          <input
            type="range"
            className="needs-script"
            aria-label="House size on the strip"
            aria-valuetext={here && `${house} seats: ${styleOf(here.outcome).label}`}
            min={least}
            max={top}
            value={house ?? (Number(settings.house) || least)}
            onChange={({ target }) =>
              setQuery({ house: target.value, ratio: null, sizes: top > USUAL_TOP ? range : asked }, true)
            }
          />
        </div>
      </Picture>
      {runs && runs.length > 1 && (
        <Disclosure title="The sizes as a table">
          <DataTable
            id="size-runs"
            title="Runs of House sizes with one outcome"
            limit={100}
            columns={[{ label: "Outcome" }, { label: "From" }, { label: "To" }]}
            rows={runs.map(({ from, to, outcome }) => ({ cells: [styleOf(outcome).label, from, to] }))}
          />
        </Disclosure>
      )}
    </>
  );
}
