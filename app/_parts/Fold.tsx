"use client";

import { type ReactNode, useEffect, useRef } from "react";
import { useQueryKey } from "../_state/scenario";

interface Props {
  title: string;
  /** The address asks for something inside, so it opens. */
  inUse?: boolean;
  children: ReactNode;
}

/** Detail that few want. It is in the page all the same, so it prints, is found by search, and opens without scripts. */
export function Fold({ title, inUse, children }: Props): ReactNode {
  const details = useRef<HTMLDetailsElement>(null);
  const embed = useQueryKey("embed");
  useEffect(() => {
    const fold = details.current;
    if (!fold) return;
    const named = [embed, location.hash.slice(1)].filter(Boolean).map((id) => `#${CSS.escape(id ?? "")}`);
    if (inUse || named.some((selector) => fold.querySelector(selector))) fold.open = true;
    // Not every browser lets a stylesheet open it for print.
    let wasOpen = false;
    const open = (): void => {
      wasOpen = fold.open;
      fold.open = true;
    };
    const restore = (): void => {
      fold.open = wasOpen;
    };
    addEventListener("beforeprint", open);
    addEventListener("afterprint", restore);
    return () => {
      removeEventListener("beforeprint", open);
      removeEventListener("afterprint", restore);
    };
  }, [embed, inUse]);
  // The browser may have opened it already, for an anchor inside.
  return (
    <details ref={details} className="fold" suppressHydrationWarning>
      <summary>{title}</summary>
      {children}
    </details>
  );
}
