import type { Area } from "../types";

export type PieceRow = {
  piece: string;
  land: string;
  rule: string | null;
  line: string | null;
};

/** As much of the record as the maps are made from. */
export interface MapTables {
  states: { state: string; name: string; fips: string; admitted: string | null }[];
  pieces: PieceRow[];
  areas: (Omit<Area, "faces"> & { land: string })[];
  landmarks: { id: string; name: string; lat: number; west: number; east: number }[];
  "roll-call-land": { roll_call: string; area: string | null; landmark: string | null; caption: string }[];
}

/** Refuses a row. The loader's own adds the file and line. */
export type Refuse = (table: keyof MapTables, row: MapTables[keyof MapTables][number], cause: string) => never;
