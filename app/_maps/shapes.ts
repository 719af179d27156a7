import { useSyncExternalStore } from "react";
import generated from "@/.generated/shapes.json";
import { type Outlines, outlinesOf } from "@/lib/geo/outlines";
import { type MapRequest, periodMap } from "@/lib/geo/period-map";
import { remembering } from "@/lib/geo/remembering";
import type { Shapes } from "@/lib/geo/types";

export const SHAPES = generated as unknown as Shapes;
export const COARSE = outlinesOf(SHAPES, SHAPES.arcs);

/** The same request gives the same object, so that its land is not rendered again. */
export const mapOf = remembering(
  (request: MapRequest) => periodMap(SHAPES, COARSE, request),
  (request) => JSON.stringify({ ...request, codes: request.codes.toSorted() }),
);

let best: Outlines | undefined;
let loading: Promise<void> | undefined;

async function loadFineOutlines(): Promise<void> {
  const arcs = await import("@/.generated/fine-arcs.json").catch(() => null);
  best = arcs ? outlinesOf(SHAPES, arcs.default) : COARSE;
}

function subscribe(onLoaded: () => void): () => void {
  loading ??= loadFineOutlines();
  void loading.then(onLoaded);
  return () => {};
}

/** The fine coasts, which are too large for the HTML, once they have loaded. If they cannot load, the coarse ones. */
export function useFineOutlines(): Outlines | undefined {
  return useSyncExternalStore(
    subscribe,
    () => best,
    () => undefined,
  );
}
