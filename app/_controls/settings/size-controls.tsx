import { type ReactNode, useState } from "react";
import { MOST_SEATS, spellSetting } from "@/lib/history";
import { type QueryChanges, readsKey } from "@/lib/publish";
import { setQuery } from "../../_state/query";
import { useScenario } from "../../_state/scenario";
import { Choice } from "../Choice";
import { TextField } from "../TextField";
import type { ControlProps } from "./props";

const USUAL_TOP = 1000;
/** For all of history, which has no one size: the slider's least, and where it waits. */
const [STATES, HOUSE_TODAY] = [50, 435];

export const HOUSE_SIZE_OPTIONS = [
  { value: "", label: "As enacted" },
  { value: "wyoming", label: "Wyoming rule" },
  { value: "cube-root", label: "Cube root" },
];

const RULE_HINTS = new Map([
  ["wyoming", "The whole population divided by that of the smallest state."],
  ["cube-root", "The cube root of the whole population."],
]);

/**
 * Changes the size of the House. In a larger one nearly every state gains, which tells nothing, so on leaving the enacted
 * size a page that can show shares does. The reader's later choice between seats and shares then stands.
 */
function useResize(): (changes: QueryChanges, continuous?: boolean) => void {
  const {
    page,
    settings: { house, ratio },
  } = useScenario();
  const showsShares = readsKey(page, "show");
  return (changes, continuous) => {
    const [was, is] = [Boolean(house ?? ratio), Boolean(changes.house || changes.ratio)];
    setQuery({ ...changes, ...(showsShares && was !== is && { show: is ? "share" : null }) }, continuous);
  };
}

export function HouseControl({ census, result, problem }: ControlProps): ReactNode {
  const { settings, parsed } = useScenario();
  const house = result?.house ?? (typeof parsed.house === "number" ? parsed.house : undefined);
  const least = census?.states.length ?? STATES;
  // The slider's range only ever widens, so that it does not shift under the hand.
  const [top, setTop] = useState(USUAL_TOP);
  if ((house ?? 0) > top) setTop(MOST_SEATS);
  const asked = spellSetting("house", parsed.house) ?? String(settings.house ?? "");
  const ruleHint = RULE_HINTS.get(asked);
  const resize = useResize();
  const setHouse = (value: string, continuous = false): void => resize({ house: value, ratio: null }, continuous);
  return (
    <TextField
      label="House size"
      value={asked && !ruleHint ? asked : String(house ?? "")}
      placeholder={census ? undefined : "varies"}
      onCommit={setHouse}
      problem={problem}
      hint={ruleHint ?? (result?.admitted ? "States admitted since the census hold seats on top of these." : undefined)}
    >
      <input
        type="range"
        aria-label="House size slider"
        min={least}
        max={top}
        value={house ?? (census ? least : HOUSE_TODAY)}
        onChange={({ target }) => setHouse(target.value, true)}
      />
      <Choice
        label="Rule for the size"
        quiet
        options={HOUSE_SIZE_OPTIONS}
        value={settings.ratio === undefined ? asked : undefined}
        onChange={setHouse}
      />
    </TextField>
  );
}

export function RatioControl({ problem }: ControlProps): ReactNode {
  const resize = useResize();
  return (
    <TextField
      label="People per seat"
      value={String(useScenario().settings.ratio ?? "")}
      problem={problem}
      hint="Fix this ratio and let the size follow, as Congress did from 1792 to 1842."
      onCommit={(ratio) => (ratio ? resize({ ratio, house: null }) : setQuery({ ratio }))}
    />
  );
}
