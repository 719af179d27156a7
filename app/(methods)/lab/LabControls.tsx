import type { ReactNode } from "react";
import { Checkbox } from "@/app/_controls/Checkbox";
import { Disclosure } from "@/app/_controls/Disclosure";
import { Problem } from "@/app/_controls/Problem";
import { Select } from "@/app/_controls/Select";
import { TextField } from "@/app/_controls/TextField";
import { setQuery } from "@/app/_state/query";
import { DEBATED_METHODS, METHODS } from "@/lib/apportion";
import type { LabKey, LabSettings } from "@/lib/lab";

const MODIFICATIONS: [key: LabKey, label: string, hint: string][] = [
  ["base", "Base seats", "Each unit gets these first, and the rest are shared. The maximum includes them."],
  ["min", "Minimum seats", "Every unit gets at least this many."],
  ["max", "Maximum seats", "No unit gets more."],
  ["threshold", "Threshold", "A unit with a smaller share, such as 5%, gets nothing."],
  [
    "first-divisor",
    "First divisor",
    "Replaces the first signpost. With Webster, 0.7 is the rule often written as 1.4.",
  ],
];

const PROCEDURES = [
  { value: "", label: "Find a divisor" },
  { value: "averages", label: "Highest averages" },
];

interface Props {
  settings: LabSettings;
  problemWith(key: LabKey): string | undefined;
}

export function LabControls({ settings, problemWith }: Props): ReactNode {
  const chosen = settings.method?.split(",") ?? DEBATED_METHODS.map(({ id }) => id);
  const named = METHODS.map(({ id }) => id).filter((id) => chosen.includes(id));
  const others = chosen.filter((name) => name && !named.includes(name)).join(",");
  // A lone comma stands for "none", which an empty value cannot.
  const choose = (ids: string[], extra: string): void =>
    setQuery({ method: [...ids, extra].filter(Boolean).join(",") || "," });
  const modified = [...MODIFICATIONS.map(([key]) => key), "majority", "procedure"].some(
    (key) => settings[key as LabKey] !== undefined,
  );
  return (
    <>
      <fieldset className="field checkboxes needs-script">
        <legend>Methods</legend>
        {METHODS.map(({ id, name }) => (
          <Checkbox
            key={id}
            label={name}
            checked={named.includes(id)}
            onChange={(on) =>
              choose(
                METHODS.map((each) => each.id).filter((each) => (each === id ? on : named.includes(each))),
                others,
              )
            }
          />
        ))}
      </fieldset>
      <TextField
        wide
        label="Other methods"
        value={others}
        problem={problemWith("method")}
        hint="Such as D’Hondt, stationary:0.4, power:2, stolarsky:3, capped-hill or exact, with commas between."
        onCommit={(extra) => choose(named, extra)}
      />
      <Disclosure title="Limits, thresholds and procedure" inUse={modified}>
        {MODIFICATIONS.map(([key, label, hint]) => (
          <TextField
            key={key}
            label={label}
            hint={hint}
            value={settings[key] ?? ""}
            problem={problemWith(key)}
            onCommit={(value) => setQuery({ [key]: key === "min" ? value || "0" : value })}
          />
        ))}
        <div className="field">
          <Checkbox
            label="Majority clause: add seats until a unit with most votes has most seats"
            checked={settings.majority === "yes"}
            onChange={(on) => setQuery({ majority: on ? "yes" : null })}
          />
          <Problem text={problemWith("majority")} />
        </div>
        <Select
          label="Procedure"
          options={PROCEDURES}
          value={settings.procedure === "divisor" ? "" : (settings.procedure ?? "")}
          problem={problemWith("procedure")}
          onChange={(procedure) => setQuery({ procedure })}
        />
        <p className="hint">
          The two give the same seats. One shows a divisor; the other, the order in which seats are won.
        </p>
      </Disclosure>
    </>
  );
}

export function SeatsField({ settings, problemWith }: Props): ReactNode {
  return (
    <TextField
      label="Seats"
      value={settings.seats ?? ""}
      problem={problemWith("seats")}
      onCommit={(seats) => setQuery({ seats })}
    />
  );
}
