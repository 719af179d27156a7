import { use } from "react";
import elections from "@/.generated/record/elections.json";
import type { Election } from "@/lib/history";
import { useScenario } from "../../_state/scenario";
import { recordPart } from "./part";

const withoutVotes = recordPart<Election>(elections);

let withVotes: Promise<typeof withoutVotes> | undefined;

/** If they cannot be loaded, `useRule` says so. */
const loadWithVotes = (): Promise<typeof withoutVotes> =>
  import("./elections-with-votes").then(
    ({ useElections }) => useElections,
    () => withoutVotes,
  );

/** The states' popular votes weigh more than the rest of the record, so they are loaded only to divide electors by. */
export function useElections(): Election[] {
  const { divide } = useScenario().settings;
  if (divide !== undefined) withVotes ??= loadWithVotes();
  const useList = divide !== undefined && withVotes ? use(withVotes) : withoutVotes;
  return useList();
}
