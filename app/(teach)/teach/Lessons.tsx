import type { ReactNode } from "react";
import { Choice } from "@/app/_controls/Choice";
import { PrintTools, useAnswersShown } from "@/app/_controls/PrintTools";
import { Fold } from "@/app/_parts/Fold";
import { Link } from "@/app/_parts/Link";
import { useEdition } from "@/app/_state/edition";
import { setQuery } from "@/app/_state/query";
import { useQueryKey } from "@/app/_state/scenario";
import { SITE_NAME, targetOf } from "@/lib/publish";
import type { Lesson } from "@/lib/teach";

function LessonPlan({ lesson, withAnswers }: { lesson: Lesson; withAnswers: boolean }): ReactNode {
  const { id, subject, title, aims, steps, questions } = lesson;
  const edition = useEdition();
  const chosen = useQueryKey("lesson") === id;
  return (
    <article className="lesson" id={id}>
      <p className="kicker">
        {subject} · {steps.reduce((total, { minutes }) => total + minutes, 0)} minutes
      </p>
      <h3>{title}</h3>
      <h4>Aims</h4>
      <ul className="steps">
        {aims.map((aim) => (
          <li key={aim}>{aim}</li>
        ))}
      </ul>
      <Fold title="In class" inUse={chosen}>
        <ol className="timings">
          {steps.map(({ minutes, task, links }) => (
            <li key={task}>
              <span>{minutes} min</span>
              <div>
                {task}
                {links.length > 0 && (
                  <span className="lesson-links">
                    {links.map(([label, href]) => (
                      <Link key={href} {...targetOf(href)}>
                        {label}
                      </Link>
                    ))}
                  </span>
                )}
              </div>
            </li>
          ))}
        </ol>
      </Fold>
      <h4>Questions</h4>
      <ol className={withAnswers ? "steps" : "steps unanswered"}>
        {questions.map(({ ask, answer }) => (
          <li key={ask}>
            {ask}
            {withAnswers && <p className="answer">{answer}</p>}
          </li>
        ))}
      </ol>
      <p className="small on-paper">
        {SITE_NAME}, edition {edition}. Figures compiled by an AI model from public sources.
      </p>
    </article>
  );
}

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
        <LessonPlan key={lesson.id} lesson={lesson} withAnswers={withAnswers} />
      ))}
    </>
  );
}
