import { greatest, least } from "d3-array";
import { at } from "../../apportion";
import { formatNumber, marginSteps, namesOf, runScenario, type Scenario } from "../../history";
import { finish } from "../../steps";
import { censusIn, type Lesson, type LessonRecord, recounted } from "./lesson";

export function civicsLesson(atlas: LessonRecord): Lesson {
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
        task: "Apportionment settles how many seats a state has, and redistricting draws their districts. Follow your own state’s seats over time. Answer question 1.",
        links: [["Every census, on the map", "history.html"]],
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
