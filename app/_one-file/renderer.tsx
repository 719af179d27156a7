import { render as renderInto, type VNode } from "preact";
import { renderToString } from "preact-render-to-string";
import type { ComponentType } from "react";
import { citationTags, citePage, type OneFile, type Renderer, today } from "@/lib/publish";
import { PageFrame } from "../_frame/PageFrame";
import { Replayed } from "../_frame/Replayed";
import { editionShown } from "../_state/edition";
import { followAddress, presetQuery } from "../_state/query";

/** What a one-file page runs. The build bundles it once for each kind of page, with that kind's view. */
export function rendererOf(View: ComponentType<object>): Renderer {
  function prepare({ page, props, query, folder }: OneFile): VNode {
    presetQuery(page, query);
    return (
      <PageFrame info={{ page, props: props as object, detached: { folder } }}>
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
      const element = prepare(content);
      const root = document.getElementById("one-file") as HTMLElement;
      followAddress();
      window.addEventListener("popstate", followAddress);
      document.documentElement.classList.add("scripted");
      root.replaceChildren();
      renderInto(element, root);
    },
  };
}
