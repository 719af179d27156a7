import type { ReactNode } from "react";
import {
  COUNT_KINDS,
  type CountKind,
  canonicalSetting,
  countsOf,
  DIVIDE_THRESHOLD,
  SENATE_ELECTORS,
} from "@/lib/history";
import { setQuery } from "../../_state/query";
import { useScenario } from "../../_state/scenario";
import { Checkbox } from "../Checkbox";
import { Choice } from "../Choice";
import { ALL_METHOD_OPTIONS, DIVIDING_METHODS, methodOptions } from "../method-options";
import { Problem } from "../Problem";
import { Select } from "../Select";
import type { ControlProps } from "./props";

const COUNT_LABELS: Record<CountKind, string> = {
  apportionment: "As the law did",
  resident: "All residents",
  citizens: "Citizens",
  "adult-citizens": "Adult citizens",
  corrected: "Corrected where significant",
  "corrected-all": "Corrected everywhere",
};

export function CountControl({ census, problem }: ControlProps): ReactNode {
  const { settings, parsed } = useScenario();
  const residentsDiffer = census?.states.some(({ apportionment, resident }) => apportionment !== resident);
  const counts = census ? countsOf(census).filter((count) => count !== "resident" || residentsDiffer) : COUNT_KINDS;
  if (counts.length < 2 && !settings.count) return null;
  return (
    <Choice
      label="Count people"
      options={counts.map((value) => ({ value, label: COUNT_LABELS[value] }))}
      value={settings.count ? parsed.count : "apportionment"}
      problem={problem}
      onChange={(count) => setQuery({ count: count === "apportionment" ? null : count })}
    />
  );
}

const ADDABLE = { DC: "District of Columbia", PR: "Puerto Rico" };

export function AddControl({ problem }: ControlProps): ReactNode {
  const { add = [] } = useScenario().parsed;
  const toggle = (code: string, on: boolean): void =>
    setQuery({ add: (on ? [...add, code].sort() : add.filter((each) => each !== code)).join() });
  return (
    <fieldset className="field">
      <legend>Give seats to</legend>
      {Object.entries(ADDABLE).map(([code, name]) => (
        <Checkbox key={code} label={name} checked={add.includes(code)} onChange={(on) => toggle(code, on)} />
      ))}
      <Problem text={problem} />
    </fieldset>
  );
}

const SENATE = ["2", "1", "0"].map((value) => ({ value, label: value === "2" ? "2, as in law" : value }));

export function SenateControl({ problem }: ControlProps): ReactNode {
  return (
    <Choice
      label="Electors for a state’s senators"
      options={SENATE}
      value={String(useScenario().settings.senate ?? SENATE_ELECTORS)}
      problem={problem}
      onChange={(senate) => setQuery({ senate: canonicalSetting("senate", senate) })}
    />
  );
}

export function DivideControl({ problem }: ControlProps): ReactNode {
  const { settings, parsed } = useScenario();
  return (
    <Select
      label="Divide electors by the vote"
      options={[{ value: "", label: "No" }, ...methodOptions(DIVIDING_METHODS)]}
      value={parsed.divide?.id ?? String(settings.divide ?? "")}
      problem={problem}
      hint={`Shares each state’s electors among those with ${DIVIDE_THRESHOLD}% of its vote. That threshold is our assumption.`}
      onChange={(divide) => setQuery({ divide })}
    />
  );
}

export function CompareControl({ election, problem }: ControlProps): ReactNode {
  const { settings, parsed } = useScenario();
  return (
    <Select
      label="Compare with"
      options={[{ value: "", label: election ? "History" : "The act" }, ...ALL_METHOD_OPTIONS]}
      value={parsed.compare === undefined ? String(settings.compare ?? "") : (parsed.compare?.id ?? "")}
      problem={problem}
      onChange={(compare) => setQuery({ compare })}
    />
  );
}
