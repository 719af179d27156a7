import type { ReactNode } from "react";
import { Choice } from "@/app/_controls/Choice";
import { PrintTools, useAnswersShown } from "@/app/_controls/PrintTools";
import { setQuery } from "@/app/_state/query";
import { useQueryKey } from "@/app/_state/scenario";
import type { Lesson } from "@/lib/teach";
import { LessonDownloads } from "./LessonDownloads";
import { LessonPlan } from "./LessonPlan";

export function Lessons({ lessons }: { lessons: Lesson[] }): ReactNode {
  const asked = useQueryKey("lesson");
  const chosen = lessons.find(({ id }) => id === asked);
  const withAnswers = useAnswersShown();
  return (
    <>
      <div className="screen-only handout-tools">
        <PrintTools label="Answers">
          <Choice
            label="Lesson"
            options={[
              { value: "all", label: "All three" },
              ...lessons.map(({ id, subject }) => ({ value: id, label: subject })),
            ]}
            value={chosen?.id ?? "all"}
            onChange={(id) => setQuery({ lesson: id === "all" ? null : id })}
          />
        </PrintTools>
      </div>
      {(chosen ? [chosen] : lessons).map((lesson) => (
        <LessonPlan key={lesson.id} lesson={lesson} withAnswers={withAnswers}>
          <LessonDownloads lesson={lesson} />
        </LessonPlan>
      ))}
    </>
  );
}
