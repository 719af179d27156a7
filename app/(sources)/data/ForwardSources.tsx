"use client";

import { useEffect } from "react";

/** Release 1.0.0 listed its sources on this page, and links to one of them must still arrive. */
export function ForwardSources(): null {
  useEffect(() => {
    if (location.hash.startsWith("#source-")) location.replace(`sources.html${location.search}${location.hash}`);
  }, []);
  return null;
}
