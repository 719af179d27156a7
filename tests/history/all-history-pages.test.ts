import { describe, expect, test } from "vitest";
import { hangFlags } from "@/app/(what-if)/what-if/timeline/flags";
import { METHODS } from "@/lib/apportion";
import {
  asOfEdition,
  censusesByMethod,
  electionsHeadline,
  enactedHistory,
  joinedNote,
  leadsByMethod,
  ruleNotes,
  rulePhrase,
  stateAtCensus,
  stateByMethod,
  stateFinding,
  stateHeadline,
  timelineOf,
  turnWords,
  UNANSWERED_LANE,
  whatIf,
} from "@/lib/history";
import { precomputed } from "@/lib/publish/kinds/precomputed";
import { finish } from "@/lib/steps";
import { atlas, census } from "../support/record";

const { censuses, elections } = atlas;
const state = (code) => atlas.states.find((each) => each.code === code);

describe("the timeline", () => {
  test("holds every event once, and what turns in the order of years", () => {
    const result = whatIf(atlas, { enslaved: 0 });
    const { lanes, turns } = timelineOf(result);
    expect(Object.values(lanes).map((lane) => Object.values(lane).flat().length)).toEqual([59, 117, 32]);
    expect(turns.slice(0, 3)).toMatchObject([
      { subject: "3", census: 1790, party: "Pro-Administration" },
      { label: "1800 Adams", party: "Federalist" },
      { subject: "twelfth-amendment", census: 1800 },
    ]);
    expect(rulePhrase(result)).toBe("with enslaved people not counted");
  });

  test("marks a census with no answer, and the events that rest on it", () => {
    const { censuses: moved, lanes } = timelineOf(whatIf(atlas, { method: "hamilton", house: 74 }));
    expect(moved.at(-1)).toEqual([2020, null]);
    expect(moved[0][1]).not.toBeNull();
    expect(lanes.elections[UNANSWERED_LANE]).toContain(2024);
  });

  test("shortens a result's name to any room, and never its year or its meaning", () => {
    const within = (letters) => (words) => words.length <= letters;
    const [third] = timelineOf(whatIf(atlas, { enslaved: 0 })).turns;
    expect([60, 24].map((letters) => turnWords(third, within(letters)))).toEqual([
      "1793 Pro-Administration: majority?",
      "1793 Pro-Adm…: majority?",
    ]);
    const rules = [{ enslaved: 0 }, { method: "adams" }, { method: "jefferson" }, { house: 100 }, { house: 20000 }];
    const turns = rules.flatMap((rule) => timelineOf(whatIf(atlas, rule)).turns);
    const lost = turns.filter(({ line }) => line.includes("lose their majority"));
    expect(lost.length).toBeGreaterThan(0);
    for (const turn of lost) expect(turnWords(turn, within(22))).toMatch(/: no majority\??$/);
    for (const turn of turns) {
      const words = turnWords(turn, within(22));
      expect(words.length).toBeLessThanOrEqual(22);
      if (words !== turn.phrase) expect(words).toMatch(new RegExp(`^${turn.year} .*${turn.brief[1]}\\??$`));
      const doubted = [turn.line.includes(" could "), turn.phrase.includes(" could "), words.endsWith("?")];
      expect(doubted, turn.line).toEqual([!turn.holds, !turn.holds, !turn.holds]);
    }
  });

  test("hangs crowded labels in steps, runs them back from the edge, and drops what cannot fit", () => {
    const flags = [10, 20, 30, 195].map((x) => ({ x, width: 50 }));
    expect(hangFlags(flags, 200, 2)).toEqual([
      null,
      { row: 1, back: false },
      { row: 0, back: false },
      { row: 0, back: true },
    ]);
  });

  test("turns back a label whose pole another would cross", () => {
    const flags = [140, 190].map((x) => ({ x, width: 55 }));
    expect(hangFlags(flags, 200, 2)).toEqual([
      { row: 0, back: true },
      { row: 1, back: true },
    ]);
  });
});

describe("a state’s sentences", () => {
  const history = enactedHistory(censuses);

  test.each([
    ["OH", "Ohio has 15 seats in the House, seven fewer than after the census of 1910, when the House last grew."],
    ["AZ", "Arizona has nine seats in the House, eight more than after the census of 1920, its first as a state."],
    ["WY", "Wyoming has one seat in the House, as it has after every census since 1910."],
    ["MT", "Montana has two seats in the House, as many as after the census of 1910, when the House last grew."],
  ])("tell how %s has fared", (code, sentence) => expect(stateFinding(history, state(code))).toBe(sentence));

  test("make no comparison across a division", () => {
    expect(stateAtCensus(history[3], state("MA"))).toContain("had 13 seats: one for every");
    expect(stateAtCensus(history[14], state("OH"))).toContain("had 24 seats, two more than before:");
  });

  test("name each census of a peak, or the first and last of many", () => {
    const told = (code) => stateHeadline(history, state(code), whatIf({ censuses }, {})).standfirst;
    expect(told("OH")).toMatch(/^That peak came at the censuses of 1930 and 1960\./);
    expect(told("IA")).toMatch(/^It first had that many at the census of 1880, and last in 1920\./);
  });

  test("have thirteen states ratify", () => {
    expect(atlas.states.filter((each) => joinedNote(each).includes("ratified"))).toHaveLength(13);
    expect(joinedNote(state("VT"))).toBe("Vermont became a state on March 4, 1791.");
  });

  test("speak of shares in a House of another size, and own to gaps", () => {
    const told = (settings) =>
      Object.values(stateHeadline(history, state("WY"), whatIf({ censuses }, settings))).join(" ");
    expect(told({ house: 1000 })).toMatch(/share .* of 1,000, not one of/);
    expect(told({ method: "jefferson" })).toMatch(/the same seats .* any of 14 censuses/);
    expect(told({ method: "hamilton", house: 74 })).toContain("There is no answer at");
  });
});

test("every method takes the scenario’s other settings, and one that cannot has no answer", () => {
  const { years, net } = stateByMethod(finish(censusesByMethod([census(1790)], { ratio: 33000, enslaved: 0 })), "VA");
  const under = (id) => METHODS.findIndex((method) => method.id === id);
  expect([years[0].seats[under("jefferson")], years[0].seats[under("hamilton")], net[under("hamilton")]]).toEqual([
    13,
    null,
    null,
  ]);
});

test("a rule that counts citizens says that those are estimates, and that the Constitution counts all", () => {
  expect(ruleNotes(whatIf({ censuses }, { count: "citizens" })).join(" ")).toMatch(/estimates.*counts all persons/);
});

test("another method turns 1876 and 2000, and without Senate electors 1916 turns too", () => {
  const leads = finish(leadsByMethod(censuses, elections));
  const { title, standfirst } = electionsHeadline(whatIf({ censuses, elections }), leads);
  expect(title).toContain("two of 59 elections");
  expect(standfirst).toMatch(/of 1876 and 2000\. .* senators changes 1876, 1916 and 2000\./);
});

test("figures that the build works out replay an earlier edition", () => {
  const work = (record) => ({ residents: record.censuses.map(({ states }) => states.map(({ resident }) => resident)) });
  const [{ id }] = atlas.editions;
  const replayed = asOfEdition(precomputed(atlas, censuses, work), id).residents;
  expect(replayed).toEqual(work(asOfEdition(atlas, id)).residents);
  expect(replayed).not.toEqual(work(atlas).residents);
});
