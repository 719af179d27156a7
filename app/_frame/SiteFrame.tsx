"use client";

import { type ComponentType, type ReactNode, useMemo } from "react";
import { type Page, withNames } from "@/lib/publish";
import { Directory, Navigation, SectionTabs } from "./Navigation";
import { PageFrame } from "./PageFrame";
import { Replayed } from "./Replayed";
import { SaveAsOneFile } from "./SaveAsOneFile";
import { Search } from "./Search";

interface Props<ViewProps> {
  page: Page;
  /** A page that computes in the browser has a view and its data. One that is drawn once has children. */
  View?: ComponentType<ViewProps>;
  props?: ViewProps;
  children?: ReactNode;
  cannotReplay?: string[];
}

/** A page of the site, with the means to reach the others. */
export function SiteFrame<ViewProps extends object>({
  page: listed,
  View,
  props,
  children,
  cannotReplay,
}: Props<ViewProps>): ReactNode {
  const page = useMemo(() => withNames(listed, props), [listed, props]);

  return (
    <PageFrame
      info={{ page, props, cannotReplay }}
      navigation={<Navigation page={page} />}
      search={<Search />}
      saving={page.portable && <SaveAsOneFile />}
      directory={<Directory />}
    >
      <SectionTabs page={page} />
      {View && props ? <Replayed View={View} props={props} /> : children}
    </PageFrame>
  );
}
