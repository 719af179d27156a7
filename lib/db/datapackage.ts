import { getTableConfig } from "drizzle-orm/sqlite-core";
import { METHODS } from "../apportion";
import { keyColumns, references } from "./check-keys";
import type { Stored } from "./database";
import { columnNote, type DownloadName, downloadName, TABLE_NOTES } from "./dictionary";
import { RECORD_TABLES, RESULT_TABLES } from "./tables";

const TABLES = { ...RECORD_TABLES, ...RESULT_TABLES };
const NAMES = Object.keys(TABLE_NOTES) as DownloadName[];

export interface DownloadTable {
  file: string;
  header: string[];
  rows: (string | number | null)[][];
}

export function downloadTables({ tables, results }: Stored): DownloadTable[] {
  const rowsOf: Record<DownloadName, Record<string, string | number | null>[]> = { ...tables, ...results };
  return NAMES.map((name) => {
    const header = getTableConfig(TABLES[name]).columns.map((column) => column.name);
    return {
      file: `${downloadName(name)}.csv`,
      header,
      rows: rowsOf[name].map((row) => header.map((column) => row[column] ?? null)),
    };
  });
}

function resource(name: DownloadName): object {
  const table = TABLES[name];
  const { columns } = getTableConfig(table);
  const fields = columns.map((column) => ({
    name: column.name,
    type: column.getSQLType() === "integer" ? "integer" : column.dataType,
    description: columnNote(name, column.name),
    constraints: { required: column.notNull, ...(column.enumValues && { enum: column.enumValues }) },
  }));
  const key = keyColumns(table);
  // Frictionless allows no empty cell in a primary key, and treats a partly empty foreign key as broken.
  const filled = (names: string[]): boolean =>
    columns.every((column) => column.notNull || !names.includes(column.name));
  const foreignKeys = references(table)
    .filter((link) => link.columns.length === 1 || filled(link.columns))
    .map((link) => ({
      fields: link.columns,
      reference: { resource: downloadName(link.target), fields: link.targetColumns },
    }));
  return {
    name: downloadName(name),
    path: `${downloadName(name)}.csv`,
    profile: "tabular-data-resource",
    description: `One row for: ${TABLE_NOTES[name]}.`,
    format: "csv",
    mediatype: "text/csv",
    encoding: "utf-8",
    schema: {
      fields: [...fields, { name: "edition", type: "string", description: columnNote(name, "edition") }],
      ...(filled(key) && { primaryKey: key }),
      ...(foreignKeys.length > 0 && { foreignKeys }),
    },
  };
}

/** A Frictionless description of the downloads. */
export function dataPackage({ edition, tables }: Stored, title: string): object {
  return {
    profile: "tabular-data-package",
    name: "apportionment-atlas",
    title,
    version: edition,
    description: `US House apportionments, presidential elections, Congresses and roll calls from 1789, re-run under ${METHODS.length} methods. Model-compiled from public sources and checked by computation; no historian has reviewed the tables. The licence covers the notes and descriptions. The figures are facts from the sources named in each row, and the project claims no rights in them; please keep their credits. Rows that name an NHGIS source come by way of IPUMS NHGIS, whose terms apply to their re-use.`,
    licenses: [{ name: "MIT", title: "MIT License", path: "https://opensource.org/license/mit" }],
    sources: tables.sources.map((source) => ({
      title: `${source.author}, ${source.title}`,
      ...(source.url && { path: source.url }),
    })),
    resources: NAMES.map(resource),
  };
}
