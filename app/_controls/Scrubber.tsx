import type { ReactNode } from "react";
import { amendQuery, setQuery, useAddress } from "../_state/query";
import { Problem } from "./Problem";
import { usePlayback } from "./use-playback";

const STEP_MS = 1100;

/** The place in `years` of the address's `census`. One that is not there comes back as a problem, at the fallback. */
export function useCensusIndex(years: readonly number[], fallback: number): { index: number; problem?: string } {
  // From the address itself, so that a map below the first screen keeps step with its slider.
  const asked = useAddress().census ?? String(fallback);
  const index = years.findIndex((year) => String(year) === asked);
  if (index >= 0) return { index };
  const problem = `There is no census of “${asked}” here. Choose one from ${years[0]} to ${years.at(-1)}.`;
  return { index: years.indexOf(fallback), problem };
}

interface Props {
  years: readonly number[];
  index: number;
  problem?: string;
}

/** Steps through the censuses, by hand or by itself. */
export function Scrubber({ years, index, problem }: Props): ReactNode {
  const last = years.length - 1;
  const show = (at: number): void => setQuery({ census: years[at] }, true);
  const [playing, setPlaying] = usePlayback(() => {
    if (index < last) amendQuery({ census: years[index + 1] });
    return index + 1 < last;
  }, STEP_MS);

  function toggle(): void {
    if (!playing) show(index === last ? 0 : index + 1);
    setPlaying(!playing);
  }

  return (
    <div className="field needs-script">
      <div className={playing ? "scrubber playing" : "scrubber"}>
        <button type="button" onClick={toggle}>
          {playing ? "Pause" : "Play"}
        </button>
        <input
          type="range"
          aria-label="Census"
          aria-valuetext={String(years[index])}
          min={0}
          max={last}
          value={index}
          onChange={({ target }) => {
            setPlaying(false);
            show(Number(target.value));
          }}
        />
        <span className="field-value">{years[index]}</span>
      </div>
      <Problem text={problem} />
    </div>
  );
}
