import type { ReactNode } from "react";
import { ENACTED, SETTING_KEYS, SETTINGS } from "@/lib/history";
import { readsKey } from "@/lib/publish";
import { useScenario } from "../../_state/scenario";
import type { MenuOption } from "../Options";
import { Problem } from "../Problem";
import { FamilySlider } from "./FamilySlider";
import { MethodOptions } from "./MethodOptions";
import type { ControlProps } from "./props";

const KEEPING_THE_SEATS = Object.fromEntries(
  SETTING_KEYS.filter((key) => SETTINGS[key].altersSeats).map((key) => [key, null]),
);

export function MethodControl({ census, result, effect, problem }: ControlProps): ReactNode {
  const { page, query, settings, parsed } = useScenario();
  const { scope } = page;
  const method = result ? result.method : parsed.method;
  // With no method named, all of history takes each act's own, which is as near as it can come to what Congress did.
  const value = method === undefined || (!census && !method) ? (query.method ?? ENACTED) : (method?.id ?? ENACTED);

  function choosing(id: string): Pick<MenuOption, "changes" | "link" | "gloss"> {
    // One event's enacted seats are a fixed table, so choosing them drops every setting that would alter it.
    const dropped = census && id === ENACTED && KEEPING_THE_SEATS;
    const changes = {
      ...dropped,
      method: id === page.keys.method?.fallback ? null : id,
    };
    const clears = dropped && Object.keys(dropped).some((key) => query[key] !== undefined);
    const warning = clears ? { gloss: "Clears your other changes to the seats" } : {};
    // What Congress did is on the census's own page, and each method on another.
    const elsewhere = scope?.subject === "census" && (id === ENACTED || !readsKey(page, "method"));
    if (!elsewhere) return { changes, ...warning };
    const to = `census-${census?.year}`;
    return {
      ...warning,
      changes: { ...changes, method: id },
      link: id === ENACTED ? { to, reset: true } : { to, query: { method: id } },
    };
  }

  return (
    <>
      <Problem text={problem} />
      <MethodOptions value={value} effect={effect} choosing={choosing} inUse={String(settings.method).includes(":")}>
        {census && scope && readsKey(page, "method") && <FamilySlider census={census} scope={scope} result={result} />}
      </MethodOptions>
    </>
  );
}
