import { basename, join } from "node:path";
import { build, type Plugin } from "esbuild";
import { listFiles } from "../../lib/site/built-site";
import { ROOT } from "../paths";

const COMMON = {
  absWorkingDir: ROOT,
  bundle: true,
  minify: true,
  write: false as const,
  target: ["chrome114", "firefox125", "safari17"],
};

/** A file that stands alone has nothing to fetch later, and is first rendered where nothing can be waited for. */
const ALL_AT_ONCE: Plugin = {
  name: "all at once",
  setup: (bundler) =>
    bundler.onResolve({ filter: /record\/elections$/ }, () => ({
      path: join(ROOT, "app/_data/record/elections-with-votes.ts"),
    })),
};

/** The script behind "Save as one file", for one view. Preact stands in for React, which would double its size. */
export async function bundleView(view: string): Promise<string> {
  const contents = `import { rendererOf } from "./app/_one-file/renderer";
    import { ${basename(view)} as View } from "./app/${view}";
    export const { render, mount } = rendererOf(View);`;
  const { outputFiles } = await build({
    ...COMMON,
    stdin: { contents, resolveDir: ROOT },
    globalName: "renderer",
    jsx: "automatic",
    plugins: [ALL_AT_ONCE],
    loader: { ".css": "empty" },
    alias: { react: "preact/compat", "react-dom": "preact/compat", "react/jsx-runtime": "preact/compat/jsx-runtime" },
  });
  return `globalThis.atlasBundle=function(){${outputFiles[0]?.text}return renderer}`;
}

/** The site's styles, in base64. */
export async function bundleStyles(): Promise<string> {
  const beside = listFiles(join(ROOT, "app")).filter((file) => file.endsWith(".css") && !file.startsWith("_styles/"));
  const contents = ["_styles/index.css", ...beside].map((file) => `@import "./app/${file}";`).join("");
  const { outputFiles } = await build({ ...COMMON, stdin: { contents, loader: "css", resolveDir: ROOT } });
  return btoa(outputFiles[0]?.text ?? "");
}
