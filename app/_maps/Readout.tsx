import type { ReactNode } from "react";
import { useHighlight } from "../_state/highlight";
import type { Readable } from "./map-types";

/** Tells of the state or territory that the reader points at. */
export function Readout({ places }: { places: Readable[] }): ReactNode {
  const lit = useHighlight();
  const place = places.find(({ code }) => code === lit);
  return (
    <p className="readout needs-script" aria-live="polite">
      {place && (
        <>
          <strong>{place.name}</strong>: {place.readout}
          {place.pick && <span className="hint"> Click, tap again or press Enter to {place.pick.does}.</span>}
        </>
      )}
    </p>
  );
}
