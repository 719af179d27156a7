import { type Census, findCensus, runScenario, scopeOf, withProjection } from "../../history";
import { type Lesson, lessonsOf } from "../../teach";
import { censusName, censusNeighbours } from "./census";
import { type PageKind, scenarioKeys, singlePage } from "./kind";
import { precomputed } from "./precomputed";

const ANSWERS = { answers: { choices: ["hide"] } };

export const worksheetKind: PageKind<{ census: Census }> = {
  name: "worksheet",
  section: "teach",
  pages: (atlas) =>
    withProjection(atlas).map((census) => {
      const { year } = census;
      return {
        name: `worksheet-${year}`,
        params: { year: String(year) },
        title: `Worksheet on the ${censusName(census)}`,
        description: `A worksheet for apportioning the House of ${year} by any method, to fill in on screen or print with or without its key.`,
        year,
        keys: {
          ...scenarioKeys("census", census),
          method: { fallback: "webster", named: true },
          divisor: { choices: ["find"], words: { find: "with the divisor to be found" } },
          ...ANSWERS,
        },
        scope: scopeOf("census", census),
        neighbours: censusNeighbours(atlas, year),
        command: `census ${year}`,
        search: [{ sort: "Worksheet", label: `Worksheet for ${year}`, terms: ["teach"] }],
      };
    }),
  props: (atlas, { year = 0 }) => ({ census: findCensus(atlas, year) }),
  check: ({ census }, settings) => runScenario(census, { method: "webster", ...settings }),
};

export interface TeachProps {
  worksheets: { year: number; projected: boolean }[];
  lessons: Lesson[];
}

export const teachKind = singlePage<TeachProps>(
  "teach",
  {
    name: "teach",
    title: "Teaching with the atlas",
    description: "Three lessons with answers, worksheets, and how to put the atlas on Canvas, Moodle or a web folder.",
    keys: { lesson: { choices: ["history", "civics", "mathematics"], says: "the {} lesson" }, ...ANSWERS },
    search: [{ sort: "Teach", terms: ["lesson", "class", "course", "Canvas", "Moodle", "SCORM", "embed"] }],
  },
  {
    props: (atlas) => ({
      worksheets: withProjection(atlas).map(({ year, projected }) => ({ year, projected })),
      ...precomputed(atlas, [atlas.censuses, atlas.elections], (record) => ({ lessons: lessonsOf(record) })),
    }),
  },
);

export const TEACHING_KINDS: PageKind[] = [teachKind, worksheetKind];
