import congresses from "@/.generated/record/congresses.json";
import type { Congress } from "@/lib/history";
import { recordPart } from "./part";

export const useCongresses = recordPart<Congress>(congresses);
