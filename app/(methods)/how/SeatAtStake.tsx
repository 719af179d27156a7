import { type ReactNode, useMemo } from "react";
import { SignpostMark } from "@/app/_figures/SignpostMark";
import { setQuery } from "@/app/_state/query";
import { useSettings } from "@/app/_state/scenario";
import { useStable } from "@/app/_state/use-stable";
import type { Method } from "@/lib/apportion";
import { type Census, formatNumber } from "@/lib/history";
import { seatAtStake } from "@/lib/teach/explainer";

/** One small state's bar against one signpost, under each of the five methods. A row chooses its method. */
export function SeatAtStake({ census, method: chosen }: { census: Census; method: Method }): ReactNode {
  const settings = useStable({ ...useSettings(), method: undefined });
  const stake = useMemo(() => seatAtStake(census, settings), [census, settings]);
  if (!stake) return null;
  const { title, seat, ways } = stake;
  return (
    <section className="seat-at-stake">
      <h2>{title}, by five methods</h2>
      {ways.map(({ method, bar: { length, label, seats }, signpost }) => (
        <button
          key={method.id}
          type="button"
          className="quiet-button"
          aria-pressed={method.id === chosen.id}
          onClick={() => setQuery({ method: method.id })}
        >
          <span>{method.name}’s</span>{" "}
          <SignpostMark
            zoomed
            from={seat - 1.1}
            to={seat + 0.1}
            length={length}
            passed={seats >= seat ? [signpost] : []}
            next={seats >= seat ? null : signpost}
            tone={seats >= seat ? undefined : "loss"}
          />{" "}
          <span>
            {label} {seats >= seat ? "passes" : "misses"} {formatNumber(signpost, 2)}
          </span>
        </button>
      ))}
    </section>
  );
}
