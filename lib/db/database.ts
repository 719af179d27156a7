import { mkdirSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import Database from "better-sqlite3";
import { sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/better-sqlite3";
import { getTableConfig, type SQLiteTable } from "drizzle-orm/sqlite-core";
import { checkAreas } from "../geo/build/check-areas";
import { joinTables } from "./join";
import { migrationSteps } from "./migrate";
import { editionOf, readReleasedRecord } from "./read-record";
import { computeResults } from "./results";
import * as schema from "./schema";
import { RECORD_TABLES, RESULT_NAMES, RESULT_TABLES, type RecordTables, type Results, TABLE_NAMES } from "./tables";

export interface Stored {
  tables: RecordTables;
  results: Results;
  edition: string;
  schemaVersion: number;
}

function insert(sqlite: Database.Database, table: SQLiteTable, rows: object[]): void {
  const { name, columns } = getTableConfig(table);
  const statement = sqlite.prepare(`INSERT INTO ${name} VALUES (${columns.map((column) => `@${column.name}`)})`);
  for (const row of rows) statement.run(row);
}

/** Loads `data/` under `root` into a new database. The file is replaced only once all of it is written. */
export function buildDatabase(root: string, file: string, version: string): void {
  const tables = readReleasedRecord(join(root, "data"), checkAreas);
  const results = computeResults(joinTables(tables));
  const draft = `${file}.${process.pid}.draft`;
  mkdirSync(dirname(file), { recursive: true });
  const sqlite = new Database(draft);
  try {
    sqlite.transaction(() => {
      // The version is in the file, so drizzle's log of applied migrations would only clutter the download.
      for (const step of migrationSteps(root)) sqlite.exec(step);
      for (const name of TABLE_NAMES) insert(sqlite, RECORD_TABLES[name], tables[name]);
      for (const name of RESULT_NAMES) insert(sqlite, RESULT_TABLES[name], results[name]);
      insert(sqlite, schema.about, [{ key: "edition", value: editionOf(join(root, "data"), version) }]);
    })();
    sqlite.close();
    renameSync(draft, file);
  } finally {
    if (sqlite.open) sqlite.close();
    rmSync(draft, { force: true });
  }
}

export function readDatabase(file: string): Stored {
  const sqlite = new Database(file, { readonly: true, fileMustExist: true });
  try {
    const db = drizzle(sqlite);
    const all = <Table extends SQLiteTable>(table: Table): Table["$inferSelect"][] =>
      db.select().from(table).orderBy(sql`rowid`).all();
    const about = Object.fromEntries(all(schema.about).map(({ key, value }) => [key, value]));
    return {
      tables: Object.fromEntries(TABLE_NAMES.map((name) => [name, all(RECORD_TABLES[name])])) as RecordTables,
      results: Object.fromEntries(RESULT_NAMES.map((name) => [name, all(RESULT_TABLES[name])])) as Results,
      edition: String(about.edition),
      schemaVersion: Number(about.schema_version),
    };
  } finally {
    sqlite.close();
  }
}
