"use client";

import type { ReactNode } from "react";
import listed from "@/.generated/sources.json";
import { SourceCitation } from "@/app/_parts/SourceCitation";
import type { Source } from "@/lib/history";

// A client component with its own data, as the list would otherwise travel in the page twice.
const sources = (listed as Source[]).toSorted((a, b) => a.author.localeCompare(b.author, "en"));

export function Bibliography(): ReactNode {
  return (
    <ul className="sources">
      {sources.map((source) => (
        <li key={source.id} id={`source-${source.id}`}>
          <SourceCitation source={source} /> <code>{source.id}</code>
        </li>
      ))}
    </ul>
  );
}
