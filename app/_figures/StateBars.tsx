import { max } from "d3-array";
import type { ReactNode } from "react";
import { formatNumber, formatSigned, type StateBar } from "@/lib/history";
import { across } from "./Plot";
import { SignpostMark } from "./SignpostMark";

/** More states than this take two columns, where there is room. */
const MOST_IN_A_COLUMN = 24;
/** A note needs a bar that ends within this share of its row. */
const ROOM_FOR_NOTE = 0.25;

interface Props {
  bars: StateBar[];
  /** The bars alone, without the figures that a student is to work out. */
  unlabelled?: boolean;
}

function Row({ bar, top, unlabelled }: { bar: StateBar; top: number; unlabelled?: boolean }): ReactNode {
  const { code, name, population, length, passed, next, label, seats, change, tone, leads, note } = bar;
  const end = Math.max(length, next ?? 0, passed.at(-1) ?? 0);
  return (
    <li data-state={code} className={tone ?? (leads ? "leads" : undefined)}>
      <span className="state">{name}</span> <span className="people">{formatNumber(population)}</span>{" "}
      <SignpostMark
        {...{ length, passed, next, tone }}
        from={0}
        to={top}
        label={unlabelled ? undefined : `${label} ${note ?? ""}`}
      >
        {!unlabelled && (
          <text x={across(0, top)(end)} dx={8} y={14.5}>
            {label}
            {note && end < ROOM_FOR_NOTE * top && (
              <tspan className="remark" dx={10}>
                {" "}
                {note}
              </tspan>
            )}
          </text>
        )}
      </SignpostMark>{" "}
      {!unlabelled && (
        <span className="seats">
          {change ? <small>{formatSigned(change)} </small> : null}
          {formatNumber(seats)}
          <span className="unseen"> seats</span>
        </span>
      )}
    </li>
  );
}

/** Every state's bar against its signposts, the largest first. Of many states, the smaller half has a scale of its own. */
export function StateBars({ bars, unlabelled }: Props): ReactNode {
  const half = Math.ceil(bars.length / 2);
  const groups = bars.length > MOST_IN_A_COLUMN ? [bars.slice(0, half), bars.slice(half)] : [bars];
  const tops = groups.map((group) => max(group, ({ room }) => room) ?? 1);
  return (
    <div className={groups.length > 1 ? "state-bars many" : "state-bars"}>
      {groups.map((group, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: the larger states, and the smaller
        <div key={index}>
          <p className="heads" aria-hidden="true">
            <span>{tops[index] === tops[0] ? "State" : "Smaller states, on a larger scale"}</span>
            {groups.length === 1 && <span className="people">People</span>}
            {!unlabelled && <span className="seats">Seats</span>}
          </p>
          <ul>
            {group.map((bar) => (
              <Row key={bar.code} bar={bar} top={tops[index] ?? 1} unlabelled={unlabelled} />
            ))}
          </ul>
        </div>
      ))}
    </div>
  );
}
