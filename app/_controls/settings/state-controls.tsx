import { type ReactNode, useState } from "react";
import { attempt, type Census, countPeople, formatCount, SETTINGS, spellStatePairs } from "@/lib/history";
import { type Page, readScenario } from "@/lib/publish";
import { currentQuery, setQuery } from "../../_state/query";
import { useScenario } from "../../_state/scenario";
import { Problem } from "../Problem";
import { Select } from "../Select";
import { TextField } from "../TextField";
import type { ControlProps } from "./props";

// The two settings that name states one by one.

interface ListProps {
  setting: "set" | "award";
  problem?: string;
  describe(code: string, value: string | number): string;
}

/** What is set so far, each with a way to undo it. */
function PairList({ setting, problem, describe }: ListProps): ReactNode {
  const { settings, parsed } = useScenario();
  const value = settings[setting];
  const pairs = Object.entries<string | number>(parsed[setting] ?? {});
  const undo = (label: string, rest: string | null): ReactNode => (
    <li key={label}>
      <span>{label}</span>
      <button type="button" aria-label={`Undo ${label}`} onClick={() => setQuery({ [setting]: rest })}>
        Undo
      </button>
    </li>
  );
  if (value === undefined) return null;
  return (
    <>
      <ul className="pair-list">
        {pairs.map(([code, each]) => undo(describe(code, each), spellStatePairs({ ...parsed[setting], [code]: null })))}
        {pairs.length === 0 && undo(String(value), null)}
      </ul>
      <Problem text={problem} />
    </>
  );
}

const stateOptions = (states: { code: string; name: string }[]): { value: string; label: string }[] =>
  states.map(({ code, name }) => ({ value: code, label: name }));

/** Puts a population in the address if it will do, and otherwise says why not. Nothing, or the record's, undoes an edit. */
export function editPopulation(page: Page, census: Census, code: string, typed: string): string | undefined {
  const { parsed } = readScenario(page, currentQuery());
  const number = /^\d{1,3}(,\d{3})+(\.\d+)?$/.test(typed.trim()) ? typed.trim().replaceAll(",", "") : typed.trim();
  if (number !== "" && !/^\d+(\.\d+)?$/.test(number)) return `A population is a number, 0 or more, not “${typed}”.`;
  const setTo = (population: string | null): string => spellStatePairs({ ...parsed.set, [code]: population });
  const { value: people, error } = attempt(() =>
    countPeople(census, { ...parsed, set: number ? SETTINGS.set.parse(setTo(number), parsed, {}) : undefined }),
  );
  if (error) return error.message;
  const edited = people.places.some((place) => place.code === code && place.population !== place.unedited);
  setQuery({ set: setTo(edited ? number : null) });
  return undefined;
}

export function PopulationControl({ census, problem }: ControlProps): ReactNode {
  const { page, parsed } = useScenario();
  const [code, setCode] = useState("");
  const [refusal, setRefusal] = useState<string>();
  if (!census) return null;
  const places = attempt(() => countPeople(census, parsed)).value?.places;
  const place = places?.find((each) => each.code === code);
  const nameOf = (each: string): string => census.states.find((state) => state.code === each)?.name ?? each;
  return (
    <div>
      <Select
        label="Change a population"
        options={[{ value: "", label: "Of…" }, ...stateOptions(places ?? census.states)]}
        value={code}
        onChange={(chosen) => {
          setCode(chosen);
          setRefusal(undefined);
        }}
      />
      {code && (
        <TextField
          label={`People in ${code}`}
          inputMode="decimal"
          value={place ? formatCount(place.population) : ""}
          problem={refusal}
          onCommit={(typed) => setRefusal(editPopulation(page, census, code, typed))}
        />
      )}
      <PairList
        setting="set"
        problem={problem}
        describe={(each, people) => `${nameOf(each)}: ${formatCount(Number(people))}`}
      />
    </div>
  );
}

export function AwardControl({ election, problem }: ControlProps): ReactNode {
  const { award = {} } = useScenario().parsed;
  const [code, setCode] = useState("");
  if (!election) return null;
  const { states, candidates } = election;
  const describe = (each: string, to: string | number): string =>
    `${states.find((state) => state.code === each)?.name ?? each} to ${candidates.find(({ id }) => id === to)?.shortName ?? to}`;
  return (
    <div>
      <Select
        label="Give a state away"
        options={[{ value: "", label: "Which…" }, ...stateOptions(states)]}
        value={code}
        hint={code ? undefined : "Or click it on the map."}
        onChange={setCode}
      />
      {code && (
        <Select
          label={`Give ${code} to`}
          options={[
            { value: "", label: "As it voted" },
            ...candidates.map(({ id, shortName }) => ({ value: id, label: shortName })),
          ]}
          value={award[code] ?? ""}
          onChange={(id) => setQuery({ award: spellStatePairs({ ...award, [code]: id || null }) })}
        />
      )}
      <PairList setting="award" problem={problem} describe={describe} />
    </div>
  );
}
