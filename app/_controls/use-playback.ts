import { interval } from "d3-timer";
import { useEffect, useEffectEvent, useState } from "react";

/** Calls `advance` at intervals while it plays. That returns whether there is further to go. */
export function usePlayback(
  advance: () => boolean,
  everyMs: number,
): [playing: boolean, set: (playing: boolean) => void] {
  const [playing, setPlaying] = useState(false);
  const tick = useEffectEvent(() => advance() || setPlaying(false));
  useEffect(() => {
    if (!playing) return;
    const timer = interval(() => tick(), everyMs);
    return () => timer.stop();
  }, [playing, everyMs]);
  return [playing, setPlaying];
}
