import { appendFileSync, cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect } from "vitest";
import { scratch } from "./scratch";

export const FIRST_EDITION = "1.0.0-d68d509d";

/** A copy of the database that a release offered for download. */
export function releasedDatabase(version) {
  const folder = scratch({ "atlas.sqlite": gunzipSync(readFileSync(`tests/fixtures/atlas-${version}.sqlite.gz`)) });
  return join(folder, "atlas.sqlite");
}

/** A copy of data/ to tamper with. */
export function copyOfData(from = "data") {
  const folder = scratch();
  cpSync(from, folder, { recursive: true });
  const fileOf = (table) => join(folder, `${table}.csv`);
  return {
    folder,
    append: (table, line) => appendFileSync(fileOf(table), `${line}\n`),
    edit(table, before, after) {
      const text = readFileSync(fileOf(table), "utf8");
      expect(text).toMatch(before);
      writeFileSync(fileOf(table), text.replace(before, after));
    },
  };
}
