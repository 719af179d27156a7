"use client";

import { type ReactNode, useEffect } from "react";
import { forThisHost } from "../_state/address";
import { usePage } from "../_state/page-context";

export interface Stop {
  label: string;
  href: string;
}

/** The page before, the page after, and a menu of all. The left and right arrow keys step too. */
export function Stepper({
  name,
  title,
  stops,
  at,
}: {
  name: string;
  title: string;
  stops: Stop[];
  at: number;
}): ReactNode {
  const { detached } = usePage();
  const [before, after] = [stops[at - 1], stops[at + 1]];
  useEffect(() => {
    function step(event: KeyboardEvent): void {
      const stop = { ArrowLeft: before, ArrowRight: after }[event.key];
      const taken = event.target instanceof Element && event.target.closest("input, select, textarea, dialog, figure");
      const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
      const embedded = document.querySelector(".embed-credit");
      if (stop && !taken && !modified && !detached && !embedded) location.assign(forThisHost(stop.href));
    }
    window.addEventListener("keydown", step);
    return () => window.removeEventListener("keydown", step);
  }, [before, after, detached]);
  if (detached) return <span>{title}</span>;
  return (
    <nav className="stepper" aria-label={name}>
      {before && (
        <a rel="prev" href={before.href}>
          ‹ <span>{before.label}</span>
        </a>
      )}
      <details>
        <summary>{title}</summary>
        <div className="stepper-menu">
          {stops.map(({ label, href }, index) => (
            <a key={label} href={href} aria-current={index === at ? "page" : undefined}>
              {label}
            </a>
          ))}
        </div>
      </details>
      {after && (
        <a rel="next" href={after.href}>
          <span>{after.label}</span> ›
        </a>
      )}
    </nav>
  );
}
