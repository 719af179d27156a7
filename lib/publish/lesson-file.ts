import type { Lesson } from "../teach";
import { targetOf } from "./link";
import type { FilePart, OneFile } from "./one-file";
import type { Page } from "./page";
import { pickKeys } from "./query";
import { withKeys } from "./scenario-address";

/** The pages that the lessons use. It sets `globalThis.atlasLessonParts`. */
export const LESSON_PARTS_FILE = "assets/lesson-parts.js";

export const pagesUsed = ({ steps }: Lesson): string[] =>
  steps.flatMap(({ links }) => links.flatMap(([, address]) => targetOf(address).to ?? []));

interface Copy {
  /** The page of lessons, and where the site is published. */
  page: Page;
  folder: string | null;
  edition: string | undefined;
  withKey: boolean;
}

/** A lesson with every page that it uses. A student's copy holds none of its answers, and its worksheets offer no key. */
export function lessonFile(lesson: Lesson, parts: FilePart[], { page, folder, edition, withKey }: Copy): OneFile {
  const asHeld = (each: Page): Page => withKeys(each, (key) => key !== "lesson" && (withKey || key !== "answers"));
  const questions = lesson.questions.map(({ ask, answer }) => ({ ask, answer: withKey ? answer : "" }));
  return {
    page: asHeld({ ...page, title: `${lesson.subject} lesson: ${lesson.title}` }),
    props: { lesson: { ...lesson, questions } },
    query: pickKeys({ edition }),
    folder,
    parts: parts
      .filter((part) => pagesUsed(lesson).includes(part.page.name))
      .map((part) => ({ ...part, page: asHeld(part.page) })),
  };
}
