import type { Viewport } from "next";
import type { ReactNode } from "react";
import { FONTS_FILE } from "@/lib/publish";

import "@/.generated/styles.css";
import { EARLY_FILE, ICON_FILE } from "@/lib/publish";

/** In the page itself, since a host that serves no neighbouring file serves no stylesheet either. */
const EARLY_STYLE = "html:not(.scripted) .needs-script,.scripted .no-script{display:none!important}";

export const viewport: Viewport = { colorScheme: "light dark" };

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <style>{EARLY_STYLE}</style>
        <script src={EARLY_FILE} />
        <noscript>
          <link rel="stylesheet" href={FONTS_FILE} />
        </noscript>
        <link rel="icon" href={ICON_FILE} />
      </head>
      <body>{children}</body>
    </html>
  );
}
