import type { Method } from "@/lib/apportion";
import type { Census, Election } from "@/lib/history";
import type { Effect } from "../Options";

/** What a setting's control is told of the page. It reads the setting itself from the scenario. */
export interface ControlProps {
  /** Without one, the settings are for all of history. */
  census?: Census;
  election?: Election;
  /** What the settings came to, if they came to anything. The method is null for the enacted seats. */
  result?: { method: Method | null; house?: number; admitted?: boolean };
  effect?: Effect;
  /** The error, if the fault lies with this setting. */
  problem?: string;
}
