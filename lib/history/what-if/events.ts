import type { EventKind } from "./timeline";
import type { Outcome, WhatIf } from "./what-if";

export const EVENT_KINDS: EventKind[] = ["elections", "congresses", "rollCalls"];

export const EVENT_NOUNS: Record<EventKind, string> = { elections: "election", congresses: "House", rollCalls: "vote" };

export const outcomesOf = (result: WhatIf, kinds: EventKind[]): Outcome<unknown, unknown>[] =>
  kinds.flatMap((kind): Outcome<unknown, unknown>[] => result[kind]);
