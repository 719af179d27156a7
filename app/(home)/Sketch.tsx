import type { ReactNode } from "react";
import { changeScale } from "@/app/_figures/colours";
import { SmallMap } from "@/app/_maps/SmallMap";
import { dateOfAct } from "@/lib/geo/period-map";
import type { MapSketch } from "@/lib/publish/kinds/home";

/** Darker than on other maps, for where the states themselves are the subject. */
const STATES = "color-mix(in srgb, var(--blank) 45%, var(--land))";

/** The seats that a scenario moves or, if there are none, the Union within the whole country. */
export function Sketch({ year, date, changes }: MapSketch): ReactNode {
  const whole = !Object.values(changes).some(Boolean);
  return (
    <SmallMap
      labelled
      request={{ date: dateOfAct({ year }, { date }), codes: Object.keys(changes), whole }}
      changes={changes}
      fill={whole ? () => STATES : changeScale(Object.values(changes)).fill}
    />
  );
}
