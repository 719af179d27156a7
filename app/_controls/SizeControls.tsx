import { type ReactNode, useState } from "react";
import { MOST_SEATS, type Settings } from "@/lib/history";
import { type QueryChanges, readsKey } from "@/lib/publish";
import { usePage } from "../_state/page-context";
import { setQuery } from "../_state/query";
import { Choice } from "./Choice";
import { TextField } from "./TextField";

const USUAL_TOP = 1000;

export const HOUSE_SIZE_OPTIONS = [
  { value: "", label: "As enacted" },
  { value: "wyoming", label: "Wyoming rule" },
  { value: "cube-root", label: "Cube root" },
];

const RULE_HINTS = new Map([
  ["wyoming", "The whole population divided by that of the smallest state."],
  ["cube-root", "The cube root of the whole population."],
]);

interface Props {
  settings: Settings;
  least: number;
  /** The size that the settings give, if they give one. */
  house: number | undefined;
  problem: string | undefined;
  /** For all of history, which has no one size: where the slider waits. */
  resting?: number;
  hint?: string;
}

/**
 * Changes the size of the House. In a larger one nearly every state gains, which tells nothing, so on leaving the enacted
 * size a page that can show shares does. The reader's later choice between seats and shares then stands.
 */
export function useResize({ house, ratio }: Settings): (changes: QueryChanges, continuous?: boolean) => void {
  const showsShares = readsKey(usePage().page, "show");
  return (changes, continuous) => {
    const [was, is] = [Boolean(house ?? ratio), Boolean(changes.house || changes.ratio)];
    setQuery({ ...changes, ...(showsShares && was !== is && { show: is ? "share" : null }) }, continuous);
  };
}

export function SizeControls({ settings, least, house, problem, resting, hint }: Props): ReactNode {
  // The slider's range only ever widens, so that it does not shift under the hand.
  const [top, setTop] = useState(USUAL_TOP);
  if ((house ?? 0) > top) setTop(MOST_SEATS);
  const asked = String(settings.house ?? "");
  const ruleHint = RULE_HINTS.get(asked);
  const resize = useResize(settings);
  const setHouse = (value: string, continuous = false): void => resize({ house: value, ratio: null }, continuous);
  return (
    <TextField
      label="House size"
      value={asked && !ruleHint ? asked : String(house ?? "")}
      placeholder={resting ? "varies" : undefined}
      onCommit={setHouse}
      problem={problem}
      hint={ruleHint ?? hint}
    >
      <input
        type="range"
        aria-label="House size slider"
        min={least}
        max={top}
        value={house ?? (Number(asked) || resting || least)}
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
