import type { ReactNode } from "react";

export function Problem({ id, text }: { id?: string; text: string | undefined }): ReactNode {
  return text ? (
    <p id={id} className="problem" role="alert">
      {text}
    </p>
  ) : null;
}
