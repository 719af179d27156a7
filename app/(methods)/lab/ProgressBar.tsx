import type { ReactNode } from "react";
import type { Progress } from "@/lib/steps";

export function ProgressBar({ progress }: { progress: Progress | undefined }): ReactNode {
  if (!progress) return null;
  return (
    <label className="lab-working">
      {progress.task}…
      <progress value={progress.share} />
    </label>
  );
}
