import type { Progress } from "../../steps";
import { MAX_BYTES, tooLarge } from "../limits";
import { quote, refusal } from "../problems";
import { decodeFile } from "./decode";

export interface FileOptions {
  /** A workbook's sheet, by its name in any case or by its number from 1. */
  sheet?: string;
  encoding?: string;
  /** Awaited between the pieces of a long job. */
  pause?(progress: Progress): Promise<void>;
}

export interface OpenedFile {
  text: string;
  notes: string[];
  /** For a workbook: all its sheets, and the one that was read. */
  sheets?: { names: string[]; chosen: string };
}

/** The text of a table from the bytes of a file: text in any encoding, or one sheet of a workbook. */
export async function openFile(bytes: Uint8Array, options: FileOptions = {}): Promise<OpenedFile> {
  if (bytes.length > MAX_BYTES) throw tooLarge();
  if (String.fromCharCode(...bytes.subarray(0, 4)) === "PK\x03\x04") {
    const { readWorkbook } = await import("./workbook");
    return readWorkbook(bytes, options);
  }
  const opened = decodeFile(bytes, options.encoding);
  if (options.sheet === undefined) return opened;
  throw refusal(null, `This file is not a workbook, so it has no sheet ${quote(options.sheet)}.`);
}
