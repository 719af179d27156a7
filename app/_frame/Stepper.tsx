"use client";

import { type ReactNode, useEffect, useRef } from "react";
import { Link } from "../_parts/Link";
import { usePage } from "../_state/page-context";
import { Deferred } from "./Deferred";

interface Stop {
  label: string;
  to: string | undefined;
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
  const nav = useRef<HTMLElement>(null);
  const [before, after] = [stops[at - 1], stops[at + 1]];
  useEffect(() => {
    function step(event: KeyboardEvent): void {
      const rel = { ArrowLeft: "prev", ArrowRight: "next" }[event.key];
      const taken = event.target instanceof Element && event.target.closest("input, select, textarea, dialog, figure");
      const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
      const embedded = document.querySelector(".embed-credit");
      if (rel && !taken && !modified && !embedded) nav.current?.querySelector<HTMLElement>(`[rel=${rel}]`)?.click();
    }
    window.addEventListener("keydown", step);
    return () => window.removeEventListener("keydown", step);
  }, []);
  if (detached) return <span>{title}</span>;
  return (
    <nav ref={nav} className="stepper" aria-label={name}>
      {before && (
        <Link rel="prev" to={before.to}>
          ‹ <span>{before.label}</span>
        </Link>
      )}
      <details>
        <summary>{title}</summary>
        <div className="stepper-menu">
          <Deferred>
            {stops.map(({ label, to }, index) => (
              <Link key={label} to={to} aria-current={index === at ? "page" : undefined}>
                {label}
              </Link>
            ))}
          </Deferred>
        </div>
      </details>
      {after && (
        <Link rel="next" to={after.to}>
          <span>{after.label}</span> ›
        </Link>
      )}
    </nav>
  );
}
