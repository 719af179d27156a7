export * from "./census/act-notes";
export * from "./census/family";
export * from "./census/figure-words";
export * from "./census/finding";
export * from "./census/margins";
export * from "./census/measures";
export * from "./census/notes";
export * from "./census/overview";
export * from "./census/paradoxes";
export { type CountedPlace, countsOf } from "./census/people";
export { planScenario } from "./census/plan";
export * from "./census/scenario";
export * from "./census/working";
export * from "./census/working-words";
export * from "./editions";
export * from "./lookup";
export * from "./projection";
export type { ResizedDelegation } from "./recount/chamber";
export { OTHER_VOTES } from "./recount/college";
export {
  type CongressRecount,
  type PartyCount,
  recountCongress,
  VACANT,
} from "./recount/congress";
export * from "./recount/credits";
export {
  type Count,
  type Recount,
  type RecountedCandidate,
  type RecountedState,
  recount,
} from "./recount/election";
export * from "./recount/election-words";
export * from "./recount/fewest-voters";
export * from "./recount/house-words";
export * from "./recount/outcomes-by-size";
export * from "./recount/overview";
export { usualMethodNote } from "./recount/premise";
export { type RecountedVote, type RollCallRecount, recountRollCall, type VoteCount } from "./recount/roll-call";
export * from "./recount/verdict";
export * from "./settings";
export * from "./span/as-enacted";
export * from "./span/what-if";
export * from "./span/what-if-words";
export { ENACTED, readPairs, splitList } from "./spellings";
export * from "./steps";
export * from "./types";
export * from "./words";
