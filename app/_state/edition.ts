import { useMemo } from "react";
import stamp from "@/.generated/edition.json";
import { attempt, type Correction, correctionsSince, findEdition } from "@/lib/history";
import { RELEASED, sameData } from "@/lib/publish";
import { usePage } from "./page-context";
import { useQueryKey } from "./scenario";

export const EDITION: string = stamp.edition;

const CURRENT = { id: EDITION, date: RELEASED };

/** The edition whose figures a page shows when its address asks for this one. */
export function editionShown(asked: string | undefined, frozen: readonly string[] = []): typeof CURRENT {
  const released = asked && attempt(() => findEdition(stamp, asked)).value;
  return released && !sameData(released.id, EDITION) && !frozen.includes(released.id)
    ? { ...CURRENT, ...released }
    : CURRENT;
}

/** Whether an address asks for other data than today's. */
export const isEarlier = (asked: string | undefined): asked is string =>
  asked !== undefined && !sameData(asked, EDITION) && !EDITION.startsWith(`${asked}-`);

/** The name of the edition whose figures are on screen. */
export const useEdition = (): string => editionShown(useQueryKey("edition"), usePage().cannotReplay).id;

/** The corrections since the edition on screen. Null if that is today's. */
export function useCorrections(): Correction[] | null {
  const { props } = usePage();
  const shown = useEdition();
  return useMemo(() => (shown === EDITION ? null : correctionsSince(props, shown)), [props, shown]);
}
