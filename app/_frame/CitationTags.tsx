import { type ReactNode, useEffect } from "react";
import { type CitationTag, citationTags, PUBLIC_URL_TAG, tabTitle } from "@/lib/publish";
import { citeScenario } from "../_state/cite";
import { usePage } from "../_state/page-context";
import { useScenario } from "../_state/scenario";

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
export function CitationTags(): ReactNode {
  const info = usePage();
  const cited = citeScenario(useScenario(), info, LONGEST_TABLE);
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
}
