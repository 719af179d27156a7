import elections from "@/.generated/record/elections.json";
import type { Election } from "@/lib/history";
import { recordPart } from "./part";

export const useElections = recordPart<Election>(elections);
