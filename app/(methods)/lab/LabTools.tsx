import { type ReactNode, useMemo } from "react";
import { Choice } from "@/app/_controls/Choice";
import { TextField } from "@/app/_controls/TextField";
import type { Cell } from "@/app/_figures/table-types";
import { setQuery } from "@/app/_state/query";
import { useQueryKey } from "@/app/_state/scenario";
import { at, roundPercentages } from "@/lib/apportion";
import { checkSeats, type LabRun, tieSentence } from "@/lib/lab";
import { inOneStep } from "@/lib/steps";
import { useLabSteps } from "./long-work";
import type { DetailProps } from "./MethodDetail";
import { ProgressBar } from "./ProgressBar";
import { amountCell, UnitTable } from "./UnitTable";

/** Tests seats that the reader types against the min-max inequality. */
export function AllocationCheck({ run, answer, heavy }: DetailProps): ReactNode {
  const { method, allocation } = answer;
  const check = useQueryKey("check") ?? "";
  const test = useMemo(
    () => (check.trim() ? () => inOneStep("Checking", () => checkSeats(run, answer, check)) : null),
    [run, answer, check],
  );
  const { value: told, fault } = useLabSteps(test, heavy);
  return (
    <>
      <h2>Check an allocation</h2>
      <p>
        Seats follow {method.phrase} when no unit’s claim to one more is stronger than any unit’s claim to its last.
        This is the min-max test.
      </p>
      <TextField
        wide
        label="Seats to check, in the table’s order"
        placeholder={allocation.seats.slice(0, 12).join(" ")}
        value={check}
        problem={fault?.message}
        onCommit={(seats) => setQuery({ check: seats })}
      />
      <p role="status">{told}</p>
    </>
  );
}

const PLACES = [
  { value: "", label: "Off" },
  { value: "0", label: "Whole" },
  { value: "1", label: "One decimal" },
  { value: "2", label: "Two decimals" },
];

function rounded({ amounts, names }: LabRun, decimals: number): { ties: string[]; cellsOf(unit: number): Cell[] } {
  const { percentages, ties } = roundPercentages(amounts, decimals);
  const total = amounts.reduce<number>((sum, amount) => sum + Number(amount), 0);
  return {
    ties: ties.map((tie) => tieSentence(tie, names, "last digit")),
    cellsOf: (unit) => [
      at(names, unit),
      at(percentages, unit),
      (100 * Number(amounts[unit])) / total,
      amountCell(amounts[unit]),
    ],
  };
}

export function Percentages({ run, heavy }: Omit<DetailProps, "answer">): ReactNode {
  const percent = useQueryKey("percent");
  const decimals = Number(percent);
  const round = useMemo(
    () => (percent === undefined ? null : () => inOneStep("Rounding", () => rounded(run, Number(percent)))),
    [percent, run],
  );
  const { value, fault, progress } = useLabSteps(round, heavy);
  return (
    <>
      <h2>Percentages that sum to 100</h2>
      <p>
        Rounded one by one, percentages often add up to 99 or 101. Sharing out 100 points as if they were seats cures
        that.
      </p>
      <Choice
        label="Round percentages"
        quiet
        options={PLACES}
        value={percent ?? ""}
        problem={fault?.message}
        onChange={(places) => setQuery({ percent: places })}
      />
      <ProgressBar progress={progress} />
      {value?.ties.map((tie) => (
        <p key={tie} className="notice">
          {tie}
        </p>
      ))}
      {value && (
        <UnitTable
          id="percentages"
          title="Percentages, by largest remainders"
          columns={[
            { label: "Name" },
            { label: "Percent", decimals },
            { label: "Unrounded", decimals: decimals + 3 },
            { label: "Number" },
          ]}
          count={run.names.length}
          cellsOf={value.cellsOf}
        />
      )}
    </>
  );
}
