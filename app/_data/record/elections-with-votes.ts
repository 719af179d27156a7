import elections from "@/.generated/record/elections-with-votes.json";
import type { Election } from "@/lib/history";
import { recordPart } from "./part";

export const useElections = recordPart<Election>(elections);
