import censuses from "@/.generated/record/censuses.json";
import type { Census } from "@/lib/history";
import { recordPart } from "./part";

export const useCensuses = recordPart<Census>(censuses);
