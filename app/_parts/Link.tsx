"use client";

import type { ComponentProps, ReactNode } from "react";
import json from "@/.generated/destinations.json";
import { type Destinations, type LinkTarget, linkTo, type PageScenario, readScenario } from "@/lib/publish";
import { forThisHost } from "../_state/address";
import { type PageInfo, usePage } from "../_state/page-context";
import { currentQuery, NO_QUERY } from "../_state/query";
import { useScenario } from "../_state/scenario";

const destinations = json as unknown as Destinations;

/** A link's address in this scenario, in the form that works where the page is being read. */
function hrefOf(target: LinkTarget, from: PageScenario, { detached }: PageInfo): string | undefined {
  const address = linkTo(target, from, destinations);
  if (detached)
    return address && (detached.within(address) ?? (detached.folder ? detached.folder + address : undefined));
  return address && from.query !== NO_QUERY ? forThisHost(address) : address;
}

/** Every link to another page. It is a plain one, which works from disk. With no site to reach, it is plain text. */
export function Link({
  to,
  query,
  anchor,
  reset,
  children,
  ...rest
}: LinkTarget & Omit<ComponentProps<"a">, "href">): ReactNode {
  const info = usePage();
  const target = { to, query, anchor, reset };
  const href = hrefOf(target, useScenario(), info);
  if (!href) return <span className={rest.className}>{children}</span>;
  // It may have been drawn a moment before the reader's latest change.
  const catchUp = ({ currentTarget }: { currentTarget: Element }): void =>
    currentTarget.setAttribute("href", hrefOf(target, readScenario(info.page, currentQuery()), info) ?? href);
  return (
    <a href={href} {...rest} onClick={catchUp} onAuxClick={catchUp}>
      {children}
    </a>
  );
}
