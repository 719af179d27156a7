import type { Atlas } from "../history";
import { lessonsOf } from "../teach";
import { pagesUsed } from "./lesson-file";
import type { FilePart } from "./one-file";
import { type ListedPage, listPages } from "./pages";
import { withNames } from "./scenario-address";

/** The views of the kinds that are saved as one file only within a lesson. */
const IN_LESSONS_ONLY: Partial<Record<string, string>> = {
  teach: "(teach)/teach/LessonView",
  worksheet: "(teach)/worksheet/[year]/Worksheet",
  methods: "(methods)/methods/MethodsView",
};

function listedInLessons(atlas: Atlas): ListedPage[] {
  const used = lessonsOf(atlas).flatMap(pagesUsed);
  return listPages(atlas).filter(({ page }) => used.includes(page.name));
}

/** Every page that some lesson uses, with its data. */
export const lessonParts = (atlas: Atlas): FilePart[] =>
  listedInLessons(atlas).map(({ kind, page }) => {
    const props = kind.props?.(atlas, page);
    return { page: withNames(page, props), props };
  });

/** The modules under app/ that draw a lesson and those pages, by kind. */
export function lessonViews(atlas: Atlas): Record<string, string> {
  const kinds = [{ name: "teach", view: undefined }, ...listedInLessons(atlas).map(({ kind }) => kind)];
  return Object.fromEntries(
    kinds.map(({ name, view = IN_LESSONS_ONLY[name] }) => {
      if (!view) throw new Error(`A lesson links to a page of the kind "${name}", which no file can hold.`);
      return [name, view];
    }),
  );
}
