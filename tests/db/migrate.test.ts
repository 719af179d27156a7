import { readFileSync } from "node:fs";
import { join } from "node:path";
import Database from "better-sqlite3";
import { expect, test } from "vitest";
import { readDatabase } from "@/lib/db/database";
import { migrateDatabase, migrationScripts, migrationSteps } from "@/lib/db/migrate";
import { FIRST_EDITION, releasedDatabase } from "../support/release";
import { scratch } from "../support/scratch";

function using(file, act) {
  const database = new Database(file);
  try {
    return act(database);
  } finally {
    database.close();
  }
}

const structure = (database) => database.prepare("SELECT name, sql FROM sqlite_master ORDER BY name").all();

function contents(database) {
  const names = database.prepare("SELECT name FROM sqlite_master WHERE type = 'table'").pluck().all();
  return Object.fromEntries(
    names.map((name) => [name, JSON.stringify(database.prepare(`SELECT * FROM ${name}`).all())]),
  );
}

const byCommand = (file, from) => expect(migrateDatabase(".", file)).toEqual({ from, to: 3 });
function byScripts(file, from) {
  for (const { sql } of migrationScripts(".").slice(from - 1)) using(file, (database) => database.exec(sql));
}

test.each([
  ["1.0.0", "the command", byCommand, 1, 16, FIRST_EDITION],
  ["1.0.0", "the scripts among the downloads", byScripts, 1, 16, FIRST_EDITION],
  ["1.1.0", "the command", byCommand, 2, 30, "1.1.0-3d09f542"],
  ["1.1.0", "the script among the downloads", byScripts, 2, 30, "1.1.0-3d09f542"],
])("a database of release %s is migrated whole by %s", (version, _, migrate, schema, tableCount, edition) => {
  const file = releasedDatabase(version);
  using(file, (database) => database.exec("CREATE TABLE mine (note); INSERT INTO mine VALUES ('a reader’s own')"));
  const { about, ...before } = using(file, contents);
  expect(Object.keys(before)).toHaveLength(tableCount);
  migrate(file, schema);
  const fresh = using(":memory:", (database) => structure(database.exec(migrationSteps(".").join("\n"))));
  using(file, (database) => {
    expect(contents(database)).toMatchObject(before);
    expect(structure(database).filter(({ name }) => name !== "mine")).toEqual(fresh);
    expect(database.pragma("user_version", { simple: true })).toBe(3);
    expect(database.pragma("foreign_key_check")).toEqual([]);
  });
  expect(readDatabase(file)).toMatchObject({ edition, schemaVersion: 3, tables: { areas: [] } });
  expect(migrateDatabase(".", file)).toEqual({ from: 3, to: 3 });
});

test.each([
  ["CREATE TABLE roll_calls (mine)", "table `roll_calls` already exists"],
  ["PRAGMA user_version = 9", "its schema, 9, is newer"],
  ["DROP TABLE about", "it is not a database of the atlas"],
])("after %s a migration says why it cannot run, and changes nothing", (sql, cause) => {
  const file = releasedDatabase("1.0.0");
  using(file, (database) => database.exec(sql));
  const before = readFileSync(file);
  expect(() => migrateDatabase(".", file)).toThrow(cause);
  expect(readFileSync(file).equals(before)).toBe(true);
});

test("a file that is missing, or no database, is refused by name", () => {
  const folder = scratch({ "seats.csv": "act,state,seats\n".repeat(20) });
  expect(() => migrateDatabase(".", join(folder, "seats.csv"))).toThrow(
    /seats.csv was left as it was: .*not a database/,
  );
  expect(() => migrateDatabase(".", join(folder, "none.sqlite"))).toThrow("none.sqlite does not exist");
});
