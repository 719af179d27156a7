import type { ReactNode } from "react";
import { Choice } from "@/app/_controls/Choice";
import { ALL_METHOD_OPTIONS, ENACTED_OPTION } from "@/app/_controls/method-options";
import { Select } from "@/app/_controls/Select";
import { setQuery } from "@/app/_state/query";
import { useScenario } from "@/app/_state/scenario";
import { type Place, spellStatePairs } from "@/lib/history";

const METHOD_OPTIONS = [ENACTED_OPTION, ...ALL_METHOD_OPTIONS];
const [AS_COUNTED, RIVAL] = ["hayes", "tilden"];
const CANDIDATES = [
  { value: AS_COUNTED, label: "Hayes" },
  { value: RIVAL, label: "Tilden" },
];

/** The reader sits as the Electoral Commission, and chooses the seats as well. */
export function DisputedStates({ states }: { states: Place[] }): ReactNode {
  const {
    settings,
    parsed: { award: awards = {} },
  } = useScenario();
  const decide = (code: string, candidate: string): void =>
    setQuery({ award: spellStatePairs({ ...awards, [code]: candidate === AS_COUNTED ? null : candidate }) });
  return (
    <>
      <Select
        label="Seats shared by"
        options={METHOD_OPTIONS}
        value={String(settings.method)}
        onChange={(method) => setQuery({ method })}
      />
      <p className="small disputed-lead needs-script">Give each disputed state to:</p>
      <div className="disputed">
        {states.map(({ code, name }) => (
          <Choice
            key={code}
            label={name}
            options={CANDIDATES}
            value={awards[code] ?? AS_COUNTED}
            onChange={(candidate) => decide(code, candidate)}
          />
        ))}
      </div>
    </>
  );
}
