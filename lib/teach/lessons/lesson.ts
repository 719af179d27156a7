import { at } from "../../apportion";
import { type Atlas, type Census, findElection, recount, type Settings, verdict } from "../../history";

export type LessonRecord = Pick<Atlas, "censuses" | "elections">;

export interface Lesson {
  id: string;
  subject: string;
  title: string;
  aims: string[];
  steps: { minutes: number; task: string; links: [label: string, href: string][] }[];
  questions: { ask: string; answer: string }[];
}

export const censusIn = ({ censuses }: LessonRecord, year: number): Census =>
  at(
    censuses,
    censuses.findIndex((census) => census.year === year),
  );

export function recounted(atlas: LessonRecord, year: number, settings: Settings): string {
  const election = findElection(atlas, year);
  const result = recount(election, censusIn(atlas, election.census ?? 0), settings);
  return result.holds
    ? verdict(result)
    : `${verdict(result)} This could go either way: it depends on who gains or loses electors in states that were split.`;
}
