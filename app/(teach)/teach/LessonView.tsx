import type { ReactNode } from "react";
import { PrintTools, useAnswersShown } from "@/app/_controls/PrintTools";
import type { Lesson } from "@/lib/teach";
import { Handout } from "../_shared/Handout";
import { LessonPlan } from "./LessonPlan";

/** The first page of a lesson's file. */
export function LessonView({ lesson }: { lesson: Lesson }): ReactNode {
  return (
    <Handout>
      <LessonPlan lesson={lesson} withAnswers={useAnswersShown()} alone>
        <PrintTools label="Answers" />
      </LessonPlan>
    </Handout>
  );
}
