import type { ReactNode } from "react";
import { loadAsset, loadOneFileWriter } from "@/app/_figures/assets";
import { SaveButton } from "@/app/_figures/SaveButton";
import { saveFile } from "@/app/_figures/save";
import { publishedFolder, usePage } from "@/app/_state/page-context";
import { useQueryKey } from "@/app/_state/scenario";
import { type FilePart, LESSON_PARTS_FILE, lessonFile } from "@/lib/publish";
import type { Lesson } from "@/lib/teach";

/** A lesson as one file, for the teacher and for the class. */
export function LessonDownloads({ lesson }: { lesson: Lesson }): ReactNode {
  const info = usePage();
  const edition = useQueryKey("edition");
  async function save(withKey: boolean): Promise<void> {
    const [write] = await Promise.all([loadOneFileWriter(info.page.kind), loadAsset(LESSON_PARTS_FILE)]);
    const { atlasLessonParts } = globalThis as unknown as { atlasLessonParts: FilePart[] };
    const file = lessonFile(lesson, atlasLessonParts, {
      page: info.page,
      folder: publishedFolder(info),
      edition,
      withKey,
    });
    saveFile(`${lesson.id}-lesson-${withKey ? "teacher" : "student"}.html`, write(file), "text/html");
  }
  return (
    <p className="button-row needs-script">
      <SaveButton label="Download the student’s copy" className="primary" save={() => save(false)} />
      <SaveButton label="Download with answers" save={() => save(true)} />
    </p>
  );
}
