import { type KeyboardEvent, type ReactNode, useState } from "react";
import { type Findable, searchOver, targetOf } from "@/lib/publish";
import { Link } from "../_parts/Link";

const MOST_RESULTS = 8;

export function Search(): ReactNode {
  const [text, setText] = useState("");
  const [active, setActive] = useState(0);
  const [open, setOpen] = useState(false);
  const [index, setIndex] = useState<{ search(text: string): Findable[] }>();
  const results = open && index ? index.search(text).slice(0, MOST_RESULTS) : [];

  // The list of pages is loaded only for those who search.
  async function load(): Promise<void> {
    setOpen(true);
    if (!index) setIndex({ search: searchOver((await import("@/.generated/search.json")).default) });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const chosen = results[active];
    if (step && results.length > 0) setActive((active + step + results.length) % results.length);
    else if (event.key === "Enter" && chosen) document.getElementById(`search-result-${active}`)?.click();
    else if (event.key === "Escape") setOpen(false);
    else return;
    event.preventDefault();
  }

  return (
    <search className="search needs-script">
      <input
        type="search"
        role="combobox"
        aria-label="Search the atlas"
        aria-expanded={results.length > 0}
        aria-controls="search-results"
        aria-autocomplete="list"
        aria-activedescendant={results[active] && `search-result-${active}`}
        placeholder="Search: 1876, Ohio…"
        autoComplete="off"
        value={text}
        onChange={({ target }) => {
          setText(target.value);
          setActive(0);
          load();
        }}
        onKeyDown={onKeyDown}
        onFocus={load}
        onBlur={() => setOpen(false)}
      />
      {/* Keeping the focus in the box stops the list from closing under the click. */}
      <div
        id="search-results"
        className="search-results"
        role="listbox"
        aria-label="Pages found"
        hidden={results.length === 0}
        onMouseDown={(event) => event.preventDefault()}
      >
        {results.map(({ label, sort, href }, at) => (
          <Link
            key={href}
            id={`search-result-${at}`}
            role="option"
            aria-selected={at === active}
            tabIndex={-1}
            {...targetOf(href)}
          >
            {label} <small>{sort}</small>
          </Link>
        ))}
      </div>
      <p role="status" className="search-results">
        {open && index && text.trim() && results.length === 0
          ? "Nothing found. Try a year, a state, a candidate or a method."
          : ""}
      </p>
    </search>
  );
}
