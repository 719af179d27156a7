import { max, range } from "d3-array";
import type { ReactNode } from "react";
import { GAIN, LOSS } from "@/app/_figures/colours";
import type { FigureWords } from "@/app/_figures/Figure";
import { Picture } from "@/app/_figures/Picture";
import { Plot } from "@/app/_figures/Plot";
import { formatNumber } from "@/lib/history";
import { stateOf } from "../story";
import { growthOf, type Shift } from "../suppositions";

const ROW = 58;
const BAR = 24;
/** Percentages of the width: growth on the left, seats on the right. */
const [LONGEST_BAR, SEATS_START] = [42, 48];

/** How fast each state grew, beside the seats that it kept, gained and lost. */
export function GrowthAndSeats({ shift, codes, ...words }: FigureWords & { shift: Shift; codes: string[] }): ReactNode {
  const rows = codes.map((code) => ({
    ...stateOf(shift.after, code),
    had: stateOf(shift.before, code).seats,
    growth: growthOf(shift, code),
  }));
  const fastest = max(rows, ({ growth }) => growth) ?? 1;
  const pitch = (100 - SEATS_START) / (max(rows, ({ had, seats }) => Math.max(had, seats)) ?? 1);
  const told = rows.map(
    ({ name, growth, had, seats }) => `${name} grows ${formatNumber(growth, 2)}%; ${had} seats, then ${seats}.`,
  );
  return (
    <Picture
      {...words}
      legend={[
        { label: "Seat kept", colour: "var(--blank)" },
        { label: "Gained", colour: GAIN },
        { label: "Lost", colour: LOSS, mark: "hollow" },
      ]}
    >
      <Plot label={told.join(" ")} height={rows.length * ROW} padding={[2, 0, 0, 0]}>
        {rows.map(({ code, name, growth, had, seats }, at) => (
          <g key={code} transform={`translate(0 ${at * ROW})`} data-state={code}>
            <text y={18} className="row-title">
              {name} grows {formatNumber(growth, 2)}%
            </text>
            <rect y={26} width={`${(LONGEST_BAR * growth) / fastest}%`} height={BAR} className="growth-bar" />
            <text x={`${SEATS_START}%`} y={18} className={seats === had ? undefined : seats > had ? "gain" : "loss"}>
              {seats === had ? `and keeps ${had} seats` : `and goes from ${had} seats to ${seats}`}
            </text>
            {range(Math.max(had, seats)).map((seat) => (
              <rect
                key={seat}
                x={`${(SEATS_START + seat * pitch).toFixed(1)}%`}
                y={26}
                width={`${(pitch * 0.78).toFixed(1)}%`}
                height={BAR}
                className={seat >= seats ? "seat-lost" : seat >= had ? "seat-gained" : "seat-kept"}
              />
            ))}
          </g>
        ))}
      </Plot>
    </Picture>
  );
}
