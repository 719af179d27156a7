import type { ReactNode } from "react";
import { useHighlight } from "../_state/highlight";
import type { Readable } from "./map-types";

/** Tells of the state or territory that the reader points at. `picking` is what a click on a state does. */
export function Readout({
  places,
  picking = "give it to another candidate",
}: {
  places: Readable[];
  picking?: string;
}): ReactNode {
  const lit = useHighlight();
  const place = places.find(({ code }) => code === lit);
  const pickable = places.some(({ pick }) => pick);
  return (
    <p className={pickable ? "readout pickable needs-script" : "readout needs-script"} aria-live="polite">
      {place ? (
        <>
          <strong>{place.name}</strong>: {place.readout}
          {place.pick && <span className="hint"> Click, tap again or press Enter to {place.pick.does}.</span>}
        </>
      ) : (
        <span className="hint">
          Tap, point to or arrow through the map for more.
          {pickable && ` Click a state to ${picking}.`}
        </span>
      )}
    </p>
  );
}
