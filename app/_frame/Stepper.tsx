"use client";

import { type ReactNode, useEffect, useRef } from "react";
import { Link } from "../_parts/Link";
import { LinkGrid } from "../_parts/LinkGrid";
import { Menu } from "../_parts/Menu";
import { usePage } from "../_state/page-context";

interface Stop {
  label: string;
  /** For the arrows, if the label is long. */
  short?: string;
  to: string | undefined;
}

interface Props {
  name: string;
  title: string;
  stops: Stop[];
  at: number;
}

/** The page before, the page after, and a menu of all. While nothing has the focus, the arrow keys step too. */
export function Stepper({ name, title, stops, at }: Props): ReactNode {
  const { detached } = usePage();
  const nav = useRef<HTMLElement>(null);
  const [before, after] = [stops[at - 1], stops[at + 1]];

  useEffect(() => {
    function step(event: KeyboardEvent): void {
      const rel = { ArrowLeft: "prev", ArrowRight: "next" }[event.key];
      const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
      const busy = event.target !== document.body || document.querySelector(".embed-credit, :popover-open");
      if (rel && !modified && !busy) nav.current?.querySelector<HTMLElement>(`[rel=${rel}]`)?.click();
    }
    window.addEventListener("keydown", step);
    return () => window.removeEventListener("keydown", step);
  }, []);

  if (detached) return <span>{title}</span>;
  return (
    <nav ref={nav} className="stepper" aria-label={name}>
      {before && (
        <Link rel="prev" to={before.to}>
          ‹ {before.short ?? before.label}
        </Link>
      )}
      <span className="plain-words">{title}</span>
      <Menu name={name} label={title} under=".stepper">
        <LinkGrid links={stops} at={at} />
      </Menu>
      {after && (
        <Link rel="next" to={after.to}>
          {after.short ?? after.label} ›
        </Link>
      )}
    </nav>
  );
}
