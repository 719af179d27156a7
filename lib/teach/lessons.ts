import { greatest, least, sum } from "d3-array";
import { at, resolveMethod } from "../apportion";
import {
  type Atlas,
  type Census,
  counted,
  findAct,
  findElection,
  formatNumber,
  listOf,
  marginSteps,
  namesOf,
  paradoxSteps,
  RECOUNT_PREMISE,
  recount,
  runScenario,
  type Scenario,
  type Settings,
  type StateResult,
  score,
  spell,
  verdict,
} from "../history";
import { finish } from "../steps";
import { searchAnswer } from "./divisor-search";
import { hornOf } from "./impossibility";

type LessonRecord = Pick<Atlas, "censuses" | "elections">;

export interface Lesson {
  id: string;
  subject: string;
  title: string;
  aims: string[];
  steps: { minutes: number; task: string; links: [label: string, href: string][] }[];
  questions: { ask: string; answer: string }[];
}

const censusIn = ({ censuses }: LessonRecord, year: number): Census =>
  at(
    censuses,
    censuses.findIndex((census) => census.year === year),
  );

function stateIn({ states }: Scenario, code: string): StateResult {
  return at(
    states,
    states.findIndex((state) => state.code === code),
  );
}

function recounted(atlas: LessonRecord, year: number, settings: Settings): string {
  const election = findElection(atlas, year);
  const result = recount(election, censusIn(atlas, election.census ?? 0), settings);
  return result.holds
    ? verdict(result)
    : `${verdict(result)} This could go either way: it depends on who gains or loses electors in states that were split.`;
}

function historyLesson(atlas: LessonRecord): Lesson {
  const [first, last] = [censusIn(atlas, 1790), censusIn(atlas, 1860)];
  const [asCounted, without] = [runScenario(first), runScenario(first, { enslaved: 0 })];
  const [counts, free] = [stateIn(asCounted, "VA"), stateIn(without, "VA")];
  const enslaved = first.states.find(({ code }) => code === "VA")?.enslaved ?? 0;
  const losers = without.states.filter(({ change }) => change < 0);
  const atRatio = { enslaved: 0, ratio: findAct(first).ratio ?? undefined };
  const inFull = runScenario(last, { enslaved: 1 });
  return {
    id: "history",
    subject: "History",
    title: "Counted, and not represented: the three-fifths clause",
    aims: [
      "Explain how the clause turned enslaved people into seats and electors for those who enslaved them.",
      "Measure that power, and say what a counterfactual can and cannot show.",
    ],
    steps: [
      {
        minutes: 5,
        task: "Ask the class: in 1787, who would have wanted enslaved people counted in full, and who not at all? Take a vote.",
        links: [],
      },
      {
        minutes: 12,
        task: "Read the story of the clause.",
        links: [["The three-fifths clause", "case-three-fifths.html"]],
      },
      {
        minutes: 13,
        task: "In pairs, move the weight given to enslaved people between 0 and 1. Answer questions 1 to 3.",
        links: [
          ["1790, with enslaved people not counted", "census-1790-jefferson.html?enslaved=0"],
          ["1860, with them counted in full", "census-1860-hamilton.html?enslaved=1"],
        ],
      },
      {
        minutes: 10,
        task: "Project the election of 1800, then recount it. Answer question 4.",
        links: [
          ["1800 as it was", "election-1800.html"],
          ["1800 recounted", "election-1800.html?enslaved=0"],
        ],
      },
      { minutes: 10, task: "Discuss question 5, and return to the opening vote.", links: [] },
    ],
    questions: [
      {
        ask: "How much did the clause add to Virginia’s count in 1790, and how many seats would Virginia have had without it, in a House of the same size?",
        answer: `Virginians held ${formatNumber(enslaved)} people in slavery, which added about ${formatNumber(Math.round((counts.population - free.population) / 100) * 100)} to a count of ${formatNumber(counts.population)}. Without them, in the same House of ${without.house}, it would have had ${free.seats} seats in place of ${counts.seats}. Accept ${stateIn(runScenario(first, atRatio), "VA").seats} too: the story keeps the ratio of people per seat, and lets the House shrink.`,
      },
      {
        ask: "Which states lose seats in 1790 if enslaved people are not counted? How many seats move in all?",
        answer: `${listOf(losers.map(({ name, change }) => `${name} loses ${spell(-change)}`))}. In all, ${counted(without.seatsMoved, "seat")} of ${without.house} move.`,
      },
      {
        ask: "Which states gain seats in 1860 if enslaved people are counted in full? Would that have given them a voice?",
        answer: `${namesOf(inFull.states.filter(({ change }) => change > 0))} gain, ${counted(inFull.seatsMoved, "seat")} in all. It would not: enslaved people had no vote at any weight, so counting them more fully gave more power to those who enslaved them.`,
      },
      {
        ask: "Who wins the election of 1800 if enslaved people are not counted, in a House of the same size?",
        answer: `${recounted(atlas, 1800, { enslaved: 0 })} Accept the story’s count too, which lets the House shrink: ${score(recount(findElection(atlas, 1800), first, atRatio))}.`,
      },
      {
        ask: "Does that recount prove that the clause decided the election? What does it assume?",
        answer: `It does not prove it. It assumes that ${RECOUNT_PREMISE.toLowerCase()} Under other rules the parties would have campaigned differently, and the states might have chosen their electors in other ways. A good answer keeps the arithmetic, which can be checked, apart from the claim about cause, which must be argued.`,
      },
    ],
  };
}

function civicsLesson(atlas: LessonRecord): Lesson {
  const census = censusIn(atlas, 2020);
  const today = runScenario(census);
  const most = greatest(today.states, ({ peoplePerSeat }) => peoplePerSeat) ?? at(today.states, 0);
  const fewest = least(today.states, ({ peoplePerSeat }) => peoplePerSeat) ?? at(today.states, 0);
  const needs = finish(marginSteps(today)).map(({ gain }) => gain ?? Infinity);
  const nearest = Math.min(...needs);
  const larger = runScenario(census, { house: "wyoming" });
  const gap = ({ states }: Scenario): string => {
    const sizes = states.map(({ peoplePerSeat }) => peoplePerSeat);
    return formatNumber(Math.max(...sizes) / Math.min(...sizes), 2);
  };
  return {
    id: "civics",
    subject: "Civics",
    title: `Who gets the ${today.house}th seat, and who decides?`,
    aims: [
      "Tell apportionment from redistricting, and trace a census count to seats and to electors.",
      "See that the method and the size of the House are choices made by Congress, and argue for one.",
    ],
    steps: [
      {
        minutes: 8,
        task: "Define apportionment and redistricting. Have each student find their own state’s seats over time. Answer question 1.",
        links: [
          ["Glossary", "glossary.html#apportionment"],
          ["The states", "states.html"],
        ],
      },
      {
        minutes: 12,
        task: "Read how the seats of 2020 were shared, and how close the last one was. Answer questions 2 and 3.",
        links: [
          ["2020, state by state", "census-2020-hill.html"],
          ["The last seat", "case-last-seat.html"],
        ],
      },
      {
        minutes: 10,
        task: "In groups, try other sizes for the House. Answer question 4.",
        links: [["2020 under the Wyoming rule", "census-2020-hill.html?house=wyoming"]],
      },
      {
        minutes: 8,
        task: "Recount a close election under other methods. Answer question 5.",
        links: [
          ["2000 as it was", "election-2000.html"],
          ["2000 under Jefferson’s method", "election-2000.html?method=jefferson"],
        ],
      },
      {
        minutes: 12,
        task: "Each group proposes a size and a method for the next census, and defends it without saying which party gains.",
        links: [["How big should the House be?", "case-house-size.html"]],
      },
    ],
    questions: [
      {
        ask: "A state draws its districts to favour one party. Is that apportionment?",
        answer: "No, it is redistricting. Apportionment comes first, and settles only how many seats the state has.",
      },
      {
        ask: "After 2020, which state had the most people per seat, and which the fewest?",
        answer: `${most.name} had the most, ${formatNumber(most.peoplePerSeat)}, and ${fewest.name} the fewest, ${formatNumber(fewest.peoplePerSeat)}.`,
      },
      {
        ask: "Which state came nearest to another seat, and how many more people did it need?",
        answer: `${namesOf([at(today.states, needs.indexOf(nearest))])}. It needed ${formatNumber(nearest)} more, had every other state’s count stayed the same.`,
      },
      {
        ask: "How large is the House under the Wyoming rule? Does it make people per seat equal across the states?",
        answer: `It has ${larger.house} seats. It does not: the state with the most people per seat has ${gap(larger)} times as many as the state with the fewest, against ${gap(today)} times with ${today.house} seats.`,
      },
      {
        ask: "Does Jefferson’s method change the result of 2000? Why can a rule for the House touch the presidency?",
        answer: `${recounted(atlas, 2000, { method: "jefferson" })} A state has an elector for each of its seats and two for its senators, so a seat that moves takes an elector with it. The recount assumes that everyone votes as they did.`,
      },
    ],
  };
}

function mathematicsLesson(atlas: LessonRecord): Lesson {
  const census = censusIn(atlas, 1790);
  const { size } = findAct(census);
  const [hamilton, jefferson] = [
    runScenario(census, { method: "hamilton" }),
    runScenario(census, { method: "jefferson" }),
  ];
  const virginia = stateIn(hamilton, "VA");
  const wholes = sum(hamilton.states, ({ quota }) => Math.floor(quota));
  const differing = hamilton.states.filter(({ code, seats }) => seats !== stateIn(jefferson, code).seats);
  const [from, to] = [299, 300];
  const later = censusIn(atlas, 1880);
  const lost = finish(paradoxSteps(later, "hamilton", from, to));
  const quotaAt = (code: string, house: number): string =>
    formatNumber(stateIn(runScenario(later, { method: "hamilton", house }), code).quota, 3);
  return {
    id: "mathematics",
    subject: "Mathematics",
    title: "Why fair rounding is impossible",
    aims: [
      "Apportion a House by largest remainders, and by searching for a divisor.",
      "Explain a paradox, and follow a short proof that no method avoids every fault.",
    ],
    steps: [
      {
        minutes: 14,
        task: "Share the states of 1790 among the class, with calculators, and pool the quotas. Answer question 1.",
        links: [["Worksheet: Hamilton’s method", "worksheet-1790.html?method=hamilton&answers=hide"]],
      },
      {
        minutes: 14,
        task: "Search for a divisor that makes Jefferson’s method add up. Answer questions 2 and 3.",
        links: [["Worksheet: find the divisor", "worksheet-1790.html?method=jefferson&divisor=find&answers=hide"]],
      },
      {
        minutes: 10,
        task: "Add one seat to the House of 1880, and watch the remainders. Answer question 4.",
        links: [
          [`${from} seats`, `census-1880-hamilton.html?house=${from}`],
          [`${to} seats`, `census-1880-hamilton.html?house=${to}`],
        ],
      },
      {
        minutes: 12,
        task: "Work through the two made-up censuses. Let the class try to share them out without a fault. Answer question 5.",
        links: [["The impossibility theorem", "methods.html#impossibility"]],
      },
    ],
    questions: [
      {
        ask: `What is Virginia’s quota of ${size} seats? How many seats are left when every state has the whole part of its quota?`,
        answer: `Its quota is ${formatNumber(virginia.quota, 3)}. The whole parts add up to ${wholes}, which leaves ${counted(size - wholes, "seat")} for the largest remainders.`,
      },
      { ask: `Which divisors give ${size} seats under Jefferson’s method?`, answer: searchAnswer(jefferson) },
      {
        ask: "For which states do the two methods differ? Why does dropping fractions favour large states?",
        answer: `${differing.map(({ code, name, seats }) => `${name} has ${seats} by Hamilton’s and ${stateIn(jefferson, code).seats} by Jefferson’s`).join("; ")}. A smaller divisor raises every quotient by the same percentage, so a large quotient passes the next whole number sooner.`,
      },
      {
        ask: `Which state loses a seat when the House of 1880 grows from ${from} to ${to} under Hamilton’s method? Why?`,
        answer: `${lost.map(({ code, name, before, after }) => `${name} falls from ${before} seats to ${after}, though its quota rises from ${quotaAt(code, from)} to ${quotaAt(code, to)}`).join("; ")}. Every quota grows by the same percentage, so the remainders of larger states grow faster and can overtake it.`,
      },
      {
        ask: "On the two made-up censuses, what goes wrong under Hamilton’s method, and what under Jefferson’s?",
        answer: ["hamilton", "jefferson"].map((id) => hornOf(resolveMethod(id)).sentence).join(" "),
      },
    ],
  };
}

/** Three lessons of 50 minutes, their answers worked out from the record. */
export const lessonsOf = (atlas: LessonRecord): Lesson[] =>
  [historyLesson, civicsLesson, mathematicsLesson].map((lesson) => lesson(atlas));
