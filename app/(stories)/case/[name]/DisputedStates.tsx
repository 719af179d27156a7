import type { ReactNode } from "react";
import { Choice } from "@/app/_controls/Choice";
import { methodOptions } from "@/app/_controls/method-options";
import { pairsOf, withPair } from "@/app/_controls/pairs";
import { Select } from "@/app/_controls/Select";
import { setQuery } from "@/app/_state/query";
import { METHODS } from "@/lib/apportion";
import { canonicalSetting, ENACTED, type Place, type Settings } from "@/lib/history";

const METHOD_OPTIONS = [
  { value: ENACTED, label: "As enacted" },
  ...methodOptions([...METHODS.map(({ id }) => id), "exact"]),
];
const [AS_COUNTED, RIVAL] = ["hayes", "tilden"];
const CANDIDATES = [
  { value: AS_COUNTED, label: "Hayes" },
  { value: RIVAL, label: "Tilden" },
];

/** The reader sits as the Electoral Commission, and chooses the seats as well. */
export function DisputedStates({ states, settings }: { states: Place[]; settings: Settings }): ReactNode {
  const award = canonicalSetting("award", String(settings.award ?? "")) || undefined;
  const decide = (code: string, candidate: string): void =>
    setQuery({ award: withPair(award, code, candidate === AS_COUNTED ? null : candidate) || null });
  const awards = pairsOf(award);
  return (
    <>
      <Select
        label="Seats shared by"
        options={METHOD_OPTIONS}
        value={String(settings.method)}
        onChange={(method) => setQuery({ method })}
      />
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
