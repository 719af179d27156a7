import { createContext, useContext } from "react";
import { BASE_URL_META, type Page, webFolder } from "@/lib/publish";

export interface PageInfo {
  page: Page;
  /** The data of the page’s view, if it has one. */
  props?: object;
  /** For a page that the build drew once: the released editions in which its figures were not as they are. */
  cannotReplay?: string[];
  /** Set in a one-file page, which has no neighbours: links go to the published site if it is known. */
  detached?: {
    folder: string | null;
    /** The address of a page that the same file holds. */
    within(address: string): string | undefined;
  };
}

export const PageContext = createContext<PageInfo | null>(null);

export function usePage(): PageInfo {
  const info = useContext(PageContext);
  if (!info) throw new Error("This part must be drawn inside a page’s frame.");
  return info;
}

/** Where the site is published: as given at export, else where it is being read. Null from disk. */
export function publishedFolder({ detached }: Pick<PageInfo, "detached">): string | null {
  if (detached) return detached.folder;
  return document.querySelector(`meta[name="${BASE_URL_META}"]`)?.getAttribute("content") ?? webFolder(location.href);
}
