import { range } from "d3-array";
import type { ReactNode } from "react";
import type { FigureWords } from "@/app/_figures/Figure";
import { Picture } from "@/app/_figures/Picture";
import { across, Plot } from "@/app/_figures/Plot";

const IN_A_ROW = 30;
const ROW = 22;
const HEAD = 26;

export interface Crowd {
  label: string;
  /** The people who would have moved the seat. */
  needed: number;
  /** How many have been added so far, which may be more. */
  added: number;
}

/** A margin drawn at full size: one dot for each person. */
export function HeadCount({ crowds, room, ...words }: FigureWords & { crowds: Crowd[]; room: number }): ReactNode {
  const x = across(-0.5, IN_A_ROW - 0.5);
  const depth = (people: number): number => HEAD + ROW * Math.ceil(people / IN_A_ROW) + 16;
  const topOf = (at: number): number => crowds.slice(0, at).reduce((top, { needed }) => top + depth(needed), 0);
  return (
    <Picture
      {...words}
      legend={[
        { label: "One person of the margin", colour: "var(--ink)", mark: "ring" },
        { label: "Added by you", colour: "var(--gain-3)", mark: "dot" },
      ]}
    >
      <Plot
        label={crowds.map(({ label }) => `${label}.`).join(" ")}
        height={topOf(crowds.length - 1) + depth(room)}
        padding={[0, 0, 0, 0]}
      >
        {crowds.map(({ label, needed, added }, at) => (
          <g key={label} transform={`translate(0 ${topOf(at)})`} className="crowd">
            <text y={16} className="row-title">
              {label}
            </text>
            {range(Math.max(needed, added)).map((person) => (
              <circle
                key={person}
                cx={x(person % IN_A_ROW)}
                cy={HEAD + ROW * (0.5 + Math.floor(person / IN_A_ROW))}
                r={4.5}
                className={person >= added ? "needed" : person < needed ? "needed added" : "added"}
              />
            ))}
          </g>
        ))}
      </Plot>
    </Picture>
  );
}
