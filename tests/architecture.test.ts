import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path/posix";
import { expect, test } from "vitest";
import { listFiles } from "@/lib/site/built-site";

const LIB = ["apportion", "history", "db", "geo", "input", "lab", "publish", "site", "steps", "teach"].map(
  (name) => `lib/${name}`,
);

/** Who may import whom. Biome rules out cycles, and Knip dead code. */
const ALLOWED = {
  "lib/apportion": [],
  "lib/steps": [],
  "lib/input": ["lib/steps"],
  "lib/history": ["lib/apportion", "lib/steps"],
  "lib/lab": ["lib/apportion", "lib/input", "lib/steps"],
  "lib/db": ["lib/history", "lib/apportion", "lib/geo", "node"],
  "lib/geo": ["lib/history types", "node"],
  "lib/publish": ["lib/history", "lib/teach", "lib/apportion", "lib/steps"],
  "lib/teach": ["lib/history", "lib/apportion", "lib/steps"],
  "lib/site": ["lib/publish", "node"],
  app: [...LIB.filter((layer) => layer !== "lib/site"), ".generated", "node"],
  scripts: [...LIB, "node"],
};

const layerOf = (path) =>
  path
    .split("/")
    .slice(0, path.startsWith("lib/") ? 2 : 1)
    .join("/");

function importsOf(file) {
  return [...readFileSync(file, "utf8").matchAll(/^(?:import|export)( type)?(?:[^";=]*from)? "([^"]+)";/gm)].flatMap(
    ([, typesOnly, specifier]) => {
      if (specifier.startsWith("node:")) return [{ target: "node" }];
      if (!/^(\.|@\/)/.test(specifier)) return file.startsWith("lib/apportion") ? [{ target: specifier }] : [];
      const path = specifier.startsWith("@/") ? specifier.slice(2) : join(dirname(file), specifier);
      return [{ typesOnly, path, target: layerOf(path) }];
    },
  );
}

test.each(Object.entries(ALLOWED))("%s imports only what it may", (layer, allowed) => {
  const imports = listFiles(layer)
    .filter((file) => /\.tsx?$/.test(file))
    .flatMap((file) => importsOf(`${layer}/${file}`).map((found) => ({ file, ...found })));
  expect(listFiles(layer)).not.toEqual([]);
  expect(
    imports.filter(
      ({ target, typesOnly }) =>
        target !== layer && !allowed.includes(target) && !(typesOnly && allowed.includes(`${target} types`)),
    ),
  ).toEqual([]);
});

test("every folder of lib has a rule", () => {
  expect(
    [
      ...new Set(
        listFiles("lib")
          .filter((file) => file.includes("/"))
          .map((file) => layerOf(`lib/${file}`)),
      ),
    ].sort(),
  ).toEqual(LIB.toSorted());
});

/** The shared folders of app/, in order. Each imports only from those before it, and routes from any. */
const SHARED = ["_styles", "_state", "_parts", "_controls", "_figures", "_maps", "_data", "_frame", "_one-file"];

const appImports = listFiles("app")
  .filter((file) => /\.tsx?$/.test(file))
  .flatMap((file) => importsOf(`app/${file}`).map(({ path }) => ({ file: `app/${file}`, path })))
  .filter(({ path }) => path?.startsWith("app/"));
const rankOf = (path) => SHARED.indexOf(path.split("/")[1]);

test("a shared folder of app imports nothing from a later one, and nothing from a route", () => {
  const imports = appImports.filter(({ file }) => rankOf(file) >= 0);
  expect(imports.length).toBeGreaterThan(100);
  expect(imports.filter(({ file, path }) => rankOf(path) < 0 || rankOf(path) > rankOf(file))).toEqual([]);
});

test("routes share only through the shared folders, and their own section's _shared", () => {
  const routeOf = (path) => dirname(path).split("/").slice(0, 3).join("/");
  const imports = appImports.filter(({ file, path }) => rankOf(file) < 0 && rankOf(path) < 0);
  const allowed = (file) => [routeOf(file), `app/${file.split("/")[1]}/_shared`];
  expect(imports.length).toBeGreaterThan(100);
  expect(imports.filter(({ file, path }) => !allowed(file).includes(routeOf(path)))).toEqual([]);
});

test("every folder of app is shared or a section, but for the page that is not found", () => {
  const others = readdirSync("app").filter((name) => !name.startsWith("(") && !name.endsWith(".tsx"));
  expect(others.sort()).toEqual([...SHARED, "missing"].sort());
});
