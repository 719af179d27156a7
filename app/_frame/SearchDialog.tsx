import { type KeyboardEvent, type ReactNode, useEffect, useLayoutEffect, useMemo, useRef, useState } from "react";
import { counted } from "@/lib/history";
import { targetOf } from "@/lib/publish";
import type { Searcher } from "@/lib/publish/search-engine";
import { Link } from "../_parts/Link";

const MOST_RESULTS = 8;
const SUGGESTIONS = ["Ohio 1910", "1876", "Wyoming rule", "three-fifths", "quota"];

const resultId = (place: number): string => `search-result-${place}`;

/** The library and its index are loaded only for those who search. */
async function loadSearcher(): Promise<Searcher> {
  const [{ searchOver }, index] = await Promise.all([
    import("@/lib/publish/search-engine"),
    import("@/.generated/search.json"),
  ]);
  return searchOver(index.default);
}

function useSearcher(): { search?: Searcher; failed?: boolean } {
  const [state, setState] = useState({});
  useEffect(() => {
    loadSearcher().then(
      (search) => setState({ search }),
      () => setState({ failed: true }),
    );
  }, []);
  return state;
}

export function SearchDialog({ onClose }: { onClose(): void }): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const field = useRef<HTMLInputElement>(null);
  const [text, setText] = useState("");
  const [active, setActive] = useState(0);
  const [entered, setEntered] = useState(false);
  const { search, failed } = useSearcher();
  const results = useMemo(() => search?.(text).slice(0, MOST_RESULTS) ?? [], [search, text]);
  const close = (): void => dialog.current?.close();

  useLayoutEffect(() => dialog.current?.showModal(), []);

  // An Enter that comes before the index waits for it.
  useEffect(() => {
    if (!entered || !search) return;
    setEntered(false);
    document.getElementById(resultId(active))?.click();
  }, [entered, search, active]);

  function ask(words: string): void {
    setText(words);
    setActive(0);
    setEntered(false);
    field.current?.focus();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && results.length > 0) {
      const next = (active + step + results.length) % results.length;
      setActive(next);
      document.getElementById(resultId(next))?.scrollIntoView({ block: "nearest" });
    } else if (event.key === "Enter") setEntered(true);
    // A search field would spend the first Escape on clearing itself.
    else if (event.key === "Escape") close();
    else return;
    event.preventDefault();
  }

  function status(): string {
    if (failed) return "Search could not be loaded. Reload the page to try again.";
    if (!text.trim()) return "";
    if (!search) return "Loading…";
    return results.length > 0
      ? counted(results.length, "result")
      : "Nothing found. Try a year, a state, a candidate, a method or fewer words.";
  }

  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: a click on the backdrop does what Escape does
    <dialog
      ref={dialog}
      className="search"
      aria-label="Search"
      onClose={onClose}
      onClick={({ target }) => (target === dialog.current || (target as Element).closest("a")) && close()}
    >
      <search className="search-field">
        <input
          ref={field}
          type="search"
          role="combobox"
          aria-label="Search the atlas"
          aria-expanded={results.length > 0}
          aria-controls="search-results"
          aria-autocomplete="list"
          aria-activedescendant={results[active] && resultId(active)}
          placeholder="A state, a year or an idea"
          autoComplete="off"
          spellCheck={false}
          enterKeyHint="go"
          value={text}
          onChange={({ target }) => ask(target.value)}
          onKeyDown={onKeyDown}
        />
        <button type="button" className="quiet-button" onClick={close}>
          Close
        </button>
      </search>
      {!text.trim() && (
        <p className="search-suggestions">
          <span className="small">Try</span>
          {SUGGESTIONS.map((words) => (
            <button key={words} type="button" onClick={() => ask(words)}>
              {words}
            </button>
          ))}
        </p>
      )}
      <div
        id="search-results"
        className="search-results"
        role="listbox"
        aria-label="Results"
        hidden={results.length === 0}
      >
        {results.map(({ label, sort, gloss, href }, place) => (
          <Link
            key={href}
            id={resultId(place)}
            role="option"
            aria-selected={place === active}
            tabIndex={-1}
            {...targetOf(href)}
          >
            <b>{label}</b> <small>{sort}</small> {gloss && <span>{gloss}</span>}
          </Link>
        ))}
      </div>
      <p role="status" className={results.length > 0 || !status() ? "unseen" : "search-status"}>
        {status()}
      </p>
    </dialog>
  );
}
