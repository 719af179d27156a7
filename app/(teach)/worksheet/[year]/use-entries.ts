import { useEffect, useState } from "react";

/** What the student has typed, by the name of each blank. */
export interface Entries {
  typed: Readonly<Record<string, string>>;
  set(name: string, text: string): void;
  clear(): void;
  /** Whether the browser keeps it for another visit. */
  kept: boolean;
}

type Typed = Entries["typed"];

function parse(stored: string | null): Typed {
  try {
    return Object.fromEntries(Object.entries(JSON.parse(stored ?? "{}")).map(([name, text]) => [name, String(text)]));
  } catch {
    return {};
  }
}

/** Null where storage is forbidden, as it is in a sandboxed frame. */
function load(key: string): Typed | null {
  try {
    return parse(localStorage.getItem(key));
  } catch {
    return null;
  }
}

/** False if storage is forbidden or full. */
function store(key: string, typed: Typed): boolean {
  try {
    if (Object.keys(typed).length > 0) localStorage.setItem(key, JSON.stringify(typed));
    else localStorage.removeItem(key);
    return true;
  } catch {
    return false;
  }
}

/** Each exercise keeps its own entries, so that a look at another method costs the student nothing. */
export function useEntries(exercise: string): Entries {
  const key = `atlas-worksheet ${exercise}`;
  const [all, setAll] = useState<Record<string, Typed>>({});
  const [kept, setKept] = useState(true);
  const typed = all[key] ?? {};

  useEffect(() => {
    if (!kept) return;
    function read(): void {
      const stored = load(key);
      if (stored) setAll((before) => ({ ...before, [key]: stored }));
      else setKept(false);
    }
    read();
    // The same sheet may have been worked on in another tab.
    const listening = new AbortController();
    for (const type of ["storage", "pageshow"]) addEventListener(type, read, { signal: listening.signal });
    return () => listening.abort();
  }, [key, kept]);

  function replace(next: Typed): void {
    setAll((before) => ({ ...before, [key]: next }));
    if (!store(key, next)) setKept(false);
  }
  return { typed, kept, set: (name, text) => replace({ ...typed, [name]: text }), clear: () => replace({}) };
}
