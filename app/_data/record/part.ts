import { asOfEdition } from "@/lib/history";
import { EDITION, useEdition } from "../../_state/edition";

/**
 * A hook for one of the record's lists, in the edition on screen. Each edition's is made once, because recounts are
 * cached by the identity of their events. Each list has a module, so that a page loads only those that it uses.
 */
export function recordPart<Event>(json: unknown): () => Event[] {
  const today = json as Event[];
  const editions = new Map([[EDITION, today]]);
  // biome-ignore lint/correctness/noComponentHookFactories: it is called once for each list, as a module loads
  return function usePart() {
    const edition = useEdition();
    const list = editions.get(edition) ?? asOfEdition(today, edition);
    editions.set(edition, list);
    return list;
  };
}
