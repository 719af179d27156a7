import { memo, type ReactNode, useEffect } from "react";
import { type CitationTag, citationTags, PUBLIC_URL_TAG, type Query, tabTitle } from "@/lib/publish";
import { useRested } from "../_state/pace";
import { publishedFolder, usePage } from "../_state/page-context";
import { NO_QUERY, useQuery } from "../_state/query";
import { useCited } from "./use-cited";

/** The tags are rewritten at every keystroke. */
const LONGEST_TABLE = 5000;

function setTag({ attribute, key, content }: CitationTag): void {
  const tag =
    document.querySelector(`meta[${attribute}="${key}"]`) ?? document.head.appendChild(document.createElement("meta"));
  tag.setAttribute(attribute, key);
  tag.setAttribute("content", content);
}

/**
 * The tab's title and the tags that Zotero reads. On the site React moves them to the head. The public address, which
 * an export writes there, and a one-file page's tags are already in the head, so those are changed in place.
 */
const Tags = memo(function Tags({ query }: { query: Query }): ReactNode {
  const info = usePage();
  const cited = useCited(query, query === NO_QUERY ? null : publishedFolder(info), LONGEST_TABLE);
  const tags = citationTags(cited);
  const inPlace = ({ key }: CitationTag): boolean => Boolean(info.detached) || key === PUBLIC_URL_TAG;
  useEffect(() => {
    tags.filter(inPlace).forEach(setTag);
    if (info.detached) document.title = tabTitle(cited.title);
  });
  if (info.detached) return null;
  return (
    <>
      <title>{tabTitle(cited.title)}</title>
      {tags
        .filter((tag) => !inPlace(tag))
        .map(({ attribute, key, content }) => (
          <meta key={key} {...{ [attribute]: key }} content={content} />
        ))}
    </>
  );
});

/** The tags wait for a slider to rest. */
export function CitationTags(): ReactNode {
  return <Tags query={useRested(useQuery())} />;
}
