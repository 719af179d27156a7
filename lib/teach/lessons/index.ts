import { civicsLesson } from "./civics";
import { historyLesson } from "./history";
import type { Lesson, LessonRecord } from "./lesson";
import { mathematicsLesson } from "./mathematics";

export type { Lesson };

/** Three lessons of 50 minutes, their answers worked out from the record. */
export const lessonsOf = (atlas: LessonRecord): Lesson[] =>
  [historyLesson, civicsLesson, mathematicsLesson].map((lesson) => lesson(atlas));
