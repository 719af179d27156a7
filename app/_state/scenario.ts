import { createContext, useContext } from "react";
import type { ScenarioError, Settings } from "@/lib/history";
import type { PageScenario, Query } from "@/lib/publish";
import { useStable } from "./use-stable";

/** The scenario that this part of the page shows. An explorer's figures have their own, which follows the address. */
export const ScenarioContext = createContext<PageScenario | null>(null);

/** Its figures, links, downloads and citations all come from this one value. */
export function useScenario(): PageScenario {
  const scenario = useContext(ScenarioContext);
  if (!scenario) throw new Error("This part must be drawn inside a page’s frame.");
  return scenario;
}

export const useQuery = (): Query => useScenario().query;

export const useQueryKey = (key: string): string | undefined => useQuery()[key];

/** The settings in force, as an object that changes only when one of them does. */
export const useSettings = (): Settings => useStable(useScenario().settings);

/** Why the scenario has no result, while an explorer shows history in its place. */
export const NoResultContext = createContext<ScenarioError | undefined>(undefined);
