import type { ReactNode } from "react";
import type { ScenarioError, SettingKey } from "@/lib/history";

export function Problem({ id, text }: { id?: string; text: string | undefined }): ReactNode {
  return text ? (
    <p id={id} className="problem" role="alert">
      {text}
    </p>
  ) : null;
}

/** For each control, the error's message if the fault lies with its key. */
export const problemsOf =
  (error: ScenarioError | undefined) =>
  (key: SettingKey): string | undefined =>
    error?.key === key ? error.message : undefined;
