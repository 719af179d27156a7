import { type ReactNode, useState } from "react";
import { SearchDialog } from "./SearchDialog";

export function Search(): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" className="search-button needs-script" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        <svg viewBox="0 0 16 16" width={16} height={16} aria-hidden="true">
          <circle cx={6.5} cy={6.5} r={5} />
          <path d="M10 10l5 5" />
        </svg>
        <span>Search</span>
      </button>
      {open && <SearchDialog onClose={() => setOpen(false)} />}
    </>
  );
}
