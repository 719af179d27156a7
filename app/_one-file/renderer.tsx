import { render as renderInto, type VNode } from "preact";
import { renderToString } from "preact-render-to-string";
import type { ComponentType } from "react";
import { citationTags, citePage, type FilePart, type OneFile, type Renderer, splitAddress, today } from "@/lib/publish";
import { PageFrame } from "../_frame/PageFrame";
import { Replayed } from "../_frame/Replayed";
import { Link } from "../_parts/Link";
import { hostPairs } from "../_state/address";
import { editionShown } from "../_state/edition";
import { followAddress, presetQuery } from "../_state/query";

/** In a file that holds several pages, the key of its address that says which is open. */
const PART = "part";

/** The address within a file of one of its pages. A host's own keys go along, as it may not serve the file without. */
function addressWithin({ page, parts }: OneFile, hosts: string[], address: string): string | undefined {
  const { path, search, hash } = splitAddress(address);
  const held = parts && [page, ...parts.map((part) => part.page)].find(({ name }) => `${name}.html` === path);
  return held && `?${[...hosts, `${PART}=${held.name}`, search.slice(1)].filter(Boolean).join("&")}${hash}`;
}

/** What a one-file page runs. The build bundles it with the view of each kind of page that the file can hold. */
export function rendererOf(views: Record<string, ComponentType<object>>): Renderer {
  function prepare(content: OneFile, opened?: FilePart, hosts: string[] = []): VNode {
    const { page, props } = opened ?? content;
    const View = views[page.kind];
    if (!View) throw new Error(`This file cannot draw ${page.name}.`);
    presetQuery(page, content.query);
    const detached = { folder: content.folder, within: (address: string) => addressWithin(content, hosts, address) };
    return (
      <PageFrame info={{ page, props: props as object, detached }}>
        {opened && (
          <nav className="section-tabs" aria-label="This lesson">
            <Link to={content.page.name} reset>
              ‹ Back to the lesson
            </Link>
          </nav>
        )}
        <Replayed View={View} props={props as object} />
      </PageFrame>
    ) as VNode;
  }
  return {
    render(content) {
      const { id, date } = editionShown(content.query.edition);
      const cited = citePage(content.page, content.query, id, content.folder, today(), date);
      return { title: cited.title, tags: citationTags(cited), body: renderToString(prepare(content)) };
    },
    mount(content) {
      const asked = new URLSearchParams(location.search).get(PART);
      const opened = content.parts?.find(({ page }) => page.name === asked);
      const hosts = hostPairs((opened ?? content).page).filter((pair) => !/^(part|answers)=/.test(pair));
      const element = prepare(content, opened, hosts);
      const root = document.getElementById("one-file") as HTMLElement;
      followAddress();
      window.addEventListener("popstate", followAddress);
      document.documentElement.classList.add("scripted");
      root.replaceChildren();
      renderInto(element, root);
    },
  };
}
