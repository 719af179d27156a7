import { sort } from "d3-array";
import { polygonArea, polygonLength } from "d3-polygon";
import type { ReactNode } from "react";
import { abbreviate } from "@/lib/geo/labels/abbreviations";
import type { MapRequest, Region } from "@/lib/geo/period-map";
import { formatSigned } from "@/lib/history";
import { isDark, NEUTRAL } from "../_figures/colours";
import { across } from "../_figures/Plot";
import { NO_QUERY } from "../_state/query";
import { useScenario } from "../_state/scenario";
import { OtherLand } from "./Land";
import { COARSE, mapOf } from "./shapes";

interface Props {
  request: MapRequest;
  /** By postal code. */
  changes?: Record<string, number>;
  fill?(change: number): string;
  /** Writes its change in each state that has room, and lists the rest at the side. */
  labelled?: boolean;
}

/** The least share of the picture's width in which a signed number fits. */
const ROOM_FOR_LABEL = 1 / 42;

/** An illustration, which the words beside it must explain. It is left out of the HTML, where a map costs 30 kB. */
export function SmallMap({ request, changes = {}, fill = () => NEUTRAL, labelled }: Props): ReactNode {
  const drawn = useScenario().query !== NO_QUERY;
  if (!drawn) return <div className="small-map needs-script" />;
  const map = mapOf(request);
  const [left, top, right, bottom] = map.view;
  const [width, height] = [right - left, bottom - top];
  const states = map.regions.filter(({ role }) => role === "counted");
  // Twice the area over the perimeter is about the width of a long, thin state.
  const hasRoom = ({ main: [ring = []] }: Region): boolean =>
    (2 * Math.abs(polygonArea(ring))) / polygonLength(ring) > ROOM_FOR_LABEL * width;
  const changed = labelled
    ? sort(
        states.filter(({ id }) => changes[id]),
        ({ anchor }) => anchor[1],
      )
    : [];
  return (
    <div className="small-map needs-script">
      <svg aria-hidden="true" style={{ aspectRatio: `${width}/${height}` }}>
        <svg viewBox={[left, top, width, height].join(" ")} aria-hidden="true">
          <OtherLand map={map} outlines={COARSE} />
          {states.map(({ id, faces }) => (
            <path key={id} d={COARSE.path(faces)} className="small-state" style={{ fill: fill(changes[id] ?? 0) }} />
          ))}
        </svg>
        {changed.filter(hasRoom).map(({ id, anchor: [x, y] }) => (
          <text
            key={id}
            x={across(left, right)(x)}
            y={across(top, bottom)(y)}
            dy=".33em"
            className={isDark(fill(changes[id] ?? 0)) ? "on-dark" : undefined}
          >
            {formatSigned(changes[id] ?? 0)}
          </text>
        ))}
      </svg>
      <ul>
        {changed
          .filter((state) => !hasRoom(state))
          .map(({ id, area }) => (
            <li key={id}>
              {abbreviate(area.name)} {formatSigned(changes[id] ?? 0)}
            </li>
          ))}
      </ul>
    </div>
  );
}
