import { useSyncExternalStore } from "react";
import generated from "@/.generated/shapes.json";
import { type Outlines, outlinesOf } from "@/lib/geo/outlines";
import { type MapRequest, type PeriodMap, periodMap } from "@/lib/geo/period-map";
import type { Shapes } from "@/lib/geo/types";

export const SHAPES = generated as unknown as Shapes;
export const COARSE = outlinesOf(SHAPES, SHAPES.arcs);

const maps = new Map<string, PeriodMap>();

/** The same request gives the same object, so that its land is not rendered again. */
export function mapOf(request: MapRequest): PeriodMap {
  const key = JSON.stringify({ ...request, codes: request.codes.toSorted() });
  if (!maps.has(key)) maps.set(key, periodMap(SHAPES, COARSE, request));
  return maps.get(key) as PeriodMap;
}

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
