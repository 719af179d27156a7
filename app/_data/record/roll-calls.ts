import rollCalls from "@/.generated/record/rollCalls.json";
import type { RollCall } from "@/lib/history";
import { recordPart } from "./part";

export const useRollCalls = recordPart<RollCall>(rollCalls);
