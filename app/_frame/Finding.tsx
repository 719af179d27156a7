import { type ReactNode, useLayoutEffect, useRef } from "react";
import type { Headline } from "@/lib/history";

/**
 * The headline and standfirst, announced whenever they change. They keep the room that they first took, and longer
 * ones are set smaller, so that the controls and the picture stay where they are.
 */
export function Finding({ title, standfirst }: Headline): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const room = useRef({ width: 0, height: 0 });
  // biome-ignore lint/correctness/useExhaustiveDependencies: new words must be measured
  useLayoutEffect(() => {
    const element = box.current as HTMLElement;

    const height = (): number => element.getBoundingClientRect().height;
    element.classList.remove("tight");
    if (element.offsetWidth !== room.current.width) element.style.removeProperty("--held");
    else if (height() > room.current.height) element.classList.add("tight");
    room.current = { width: element.offsetWidth, height: height() };
    element.style.setProperty("--held", `${room.current.height}px`);
  }, [title, standfirst]);
  return (
    <div ref={box} className="finding" aria-live="polite" aria-atomic="true">
      <h1>{title}</h1>
      <p className="standfirst">{standfirst}</p>
    </div>
  );
}
