import { type Bundle, bundleFile, EMBEDDED_FILE, type Embedded, type OneFile, oneFileHtml } from "@/lib/publish";

const loaded = new Map<string, Promise<unknown>>();

/** Loads a script or stylesheet by a tag, which works from disk where fetch does not. */
export function loadAsset(file: string): Promise<unknown> {
  const known = loaded.get(file);
  if (known) return known;
  const tag = file.endsWith(".css")
    ? Object.assign(document.createElement("link"), { rel: "stylesheet", href: file })
    : Object.assign(document.createElement("script"), { src: file });
  const loading = new Promise((resolve, reject) => {
    tag.onload = resolve;
    tag.onerror = () => {
      loaded.delete(file);
      reject(new Error(`${file} could not be loaded.`));
    };
  });
  document.head.append(tag);
  loaded.set(file, loading);
  return loading;
}

async function loadEmbedded(): Promise<Embedded> {
  await loadAsset(EMBEDDED_FILE);
  const read = (name: keyof Embedded): string =>
    getComputedStyle(document.documentElement)
      .getPropertyValue(`--${name}`)
      .replace(/["'\s]/g, "");
  return { fonts: read("fonts"), styles: read("styles") };
}

/** Loads what it takes to write a kind of page as one file. */
export async function loadOneFileWriter(kind: string): Promise<(content: OneFile) => string> {
  const [embedded] = await Promise.all([loadEmbedded(), loadAsset(bundleFile(kind))]);
  const { atlasBundle } = globalThis as unknown as { atlasBundle: Bundle };
  return (content) => oneFileHtml(atlasBundle, embedded, content);
}

/** The rules that load the fonts. A one-file page has no assets beside it, but holds them in its own stylesheet. */
export async function loadFonts(): Promise<string> {
  const inline = /^(@font-face{[^}]+})+/.exec(document.querySelector("head > style")?.textContent ?? "")?.[0];
  return inline ?? atob((await loadEmbedded()).fonts);
}
