export type Point = [x: number, y: number];
export type Box = [left: number, top: number, right: number, bottom: number];
/** An outer ring, and any holes. */
export type Polygon = Point[][];

export type AreaKind = "state" | "claim" | "territory" | "unorganized" | "foreign";

/** Land that had one name, status and shape from `start` to the day before `end`. */
export interface Area {
  id: string;
  name: string;
  kind: AreaKind;
  state: string | null;
  start: string;
  end: string | null;
  note: string | null;
  /** Its land, as indexes into `Shapes.faces`. */
  faces: number[];
}

/** A state, DC or Puerto Rico in today's shape. */
export interface ModernShape {
  code: string;
  name: string;
  /** The first day on which it is drawn as a state. */
  joined: string | null;
  faces: number[];
}

export interface Landmark {
  name: string;
  points: Point[];
}

/** What a vote was about, with the words that its map puts there. */
export interface LandAtStake {
  areas: { id: string; caption: string }[];
  landmarks: (Landmark & { caption: string })[];
}

/** TopoJSON's arcs, each a start and then steps, in multiples of `unit`. */
export interface Arcs {
  unit: number;
  steps: number[][][];
}

/** All that maps are drawn from, in an Albers projection about 1950 units wide. */
export interface Shapes {
  /** The parts of the country that no boundary has ever divided, each a TopoJSON multipolygon over the arcs. */
  faces: number[][][][];
  /** Simplified enough to go into every page. */
  arcs: Arcs;
  modern: ModernShape[];
  areas: Area[];
  /** By roll call. */
  atStake: Record<string, LandAtStake>;
}
