import {
  type Atlas,
  type Election,
  findCensus,
  findElection,
  type Place,
  type Settings,
  type Source,
  settingKeys,
} from "../../history";
import type { Keys } from "../page";
import { STORIES, type Story, type StoryName } from "../stories";
import { type PageKind, scenarioKeys, singlePage } from "./kind";
import { STORY_NEEDS, type StoryNeeds } from "./story-needs";
import { type StorySummaries, summariesFor } from "./story-summaries";

/** The part of the record that one story draws on. */
type StoryRecord = Pick<Atlas, "censuses" | "projection" | "elections" | "congresses" | "rollCalls"> & StorySummaries;

export interface StoryProps {
  name: StoryName;
  record: StoryRecord;
  /** The scenario in which its live figure opens. */
  defaults: Settings;
  sources: Source[];
  states: Place[];
}

function keysOf(atlas: Atlas, { live, keys }: StoryNeeds): Keys {
  if (!live) return keys ?? {};
  const uses = scenarioKeys(settingKeys(live.subject), findCensus(atlas, live.census));
  // A story may open on another act or a ratio, so the size of the act in force is no default of its own.
  if (uses.house) uses.house = {};
  for (const [key, value] of Object.entries(live.defaults)) uses[key] = { ...uses[key], fallback: String(value) };
  return { ...uses, ...keys };
}

const withoutPopularVotes = (election: Election): Election => ({
  ...election,
  states: election.states.map(({ code, name, ballots }) => ({ code, name, ballots })),
});

function recordOf(atlas: Atlas, entry: Story, needs: StoryNeeds): StoryRecord {
  const elections = entry.elections.map((year) => findElection(atlas, year));
  return {
    censuses: entry.censuses.map((year) => findCensus(atlas, year)),
    projection: null,
    elections: needs.live?.subject === "election" ? elections : elections.map(withoutPopularVotes),
    congresses: atlas.congresses.filter(({ number }) => entry.congresses?.includes(number)),
    rollCalls: atlas.rollCalls.filter(({ id }) => entry.rollCalls?.includes(id)),
    ...summariesFor(atlas, needs),
  };
}

export const storyKind: PageKind<StoryProps> = {
  name: "case",
  section: "stories",
  pages: (atlas) =>
    STORIES.map((entry) => {
      const { title, era, question, keywords = [], censuses, elections }: Story = entry;
      const { name } = entry;
      return {
        name: `case-${name}`,
        params: { name },
        title,
        description: question,
        subject: name,
        keys: keysOf(atlas, STORY_NEEDS[name]),
        neighbours: [
          ...censuses.map((year) => `census-${year}-webster`),
          ...elections.map((year) => `election-${year}`),
        ],
        search: [{ sort: "Case", terms: [name, era, question, ...keywords] }],
      };
    }),
  props(atlas, { subject }) {
    const entry = STORIES.find(({ name }) => name === subject);
    if (!entry) throw new Error(`There is no case called "${subject}".`);
    const needs = STORY_NEEDS[entry.name];
    const { states }: Story = entry;
    return {
      name: entry.name,
      record: recordOf(atlas, entry, needs),
      defaults: needs.live?.defaults ?? {},
      sources: atlas.sources.filter(({ id }) => needs.sources.split(" ").includes(id)),
      states: atlas.states.filter(({ code }) => states.includes(code)).map(({ code, name }) => ({ code, name })),
    };
  },
  view: "(stories)/case/[name]/StoryView",
};

export const storiesKind = singlePage("stories", {
  name: "cases",
  title: "Cases",
  description:
    "Short essays on the disputes, paradoxes and close calls of House apportionment, each around a live figure.",
});

export const STORY_KINDS: PageKind[] = [storyKind, storiesKind];
