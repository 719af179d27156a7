import type { ReactNode } from "react";
import { scenarioTitle } from "@/lib/publish";
import { usePage } from "../_state/page-context";
import { useQuery } from "../_state/scenario";

/** Shown only where no script runs. The page cannot then read its address, so it says what it does show. */
export function NoScripts(): ReactNode {
  const { page } = usePage();
  const { method } = page.keys;
  const named = method && !method.own ? { ...page.keys, method: { ...method, named: true } } : page.keys;
  return (
    <p className="notice no-script">
      Scripts are not running here, so this page shows{" "}
      <strong>{scenarioTitle({ ...page, keys: named }, useQuery())}</strong>, whatever its link asked for. Its controls,
      and any settings in its address, need scripts: open it in a tab of its own, or allow them.
    </p>
  );
}
