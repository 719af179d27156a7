const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}

/** The tag by which an export tells its pages where they are published. */
export const BASE_URL_META = "atlas-base-url";

export function fontFace(base64: string, style = "normal", family = "Atlas Serif"): string {
  return `@font-face{font-family:"${family}";font-style:${style};font-weight:400 700;src:url(data:font/woff2;base64,${base64}) format("woff2")}`;
}

/** What downloads embed. A stylesheet holds it as custom properties: a page opened from disk can read that, and cannot fetch. */
export const EMBEDDED_FILE = "assets/embedded.css";

/** Each in base64: the rules that load the fonts, and the site's styles. */
export type Embedded = Record<"fonts" | "styles", string>;

/** Every page loads these. They are files, since whatever the layout holds is written twice into each page. */
export const EARLY_FILE = "assets/early.js";
export const FONTS_FILE = "assets/fonts.css";
export const ICON_FILE = "assets/icon.svg";
