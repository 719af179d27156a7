import { expect, test } from "vitest";
import { readReleasedRecord } from "@/lib/db/read-record";
import { checkAreas } from "@/lib/geo/build/check-areas";
import { copyOfData } from "../support/release";

// biome-ignore format: a table
const FAULTS = [
  ["areas", "1868-07-25,1896-01-04,UT", "1868-07-25,1895-01-04,UT", "areas.csv, line 107: on 1895-01-04 part of today’s UT lies in no area, having been in utah-territory-1868"],
  ["areas", "1868-07-25,1896-01-04,UT", "1868-07-25,1897-01-04,UT", "areas.csv, line 107: on 1896-01-04 part of today’s UT lies in both UT and utah-territory-1868"],
  ["areas", "1868-07-25,1889-11-02,ND SD", "1868-07-25,1889-11-02,ND", "areas.csv, line 121: on 1868-07-25 part of today’s SD lies in no area"],
  ["areas", "1868-07-25,1890-07-10,WY", "1868-07-25,1890-07-10,WY 40007", "areas.csv, line 126: on 1868-07-25 part of today’s OK lies in both public-land-strip-1854 and wyoming-territory-1868"],
  ["areas", "1868-07-25,1890-07-10,WY", "1868-07-25,1890-07-10,WYO", 'areas.csv, line 126: "WYO" is not a state, a county or a piece'],
  ["areas", "1868-07-25,1890-07-10", "1868-07-25,1868-07-25", "areas.csv, line 126: wyoming-territory-1868 must end after it starts"],
  ["areas", "1868-07-25,1890-07-10", "1868-07-25,1890", "areas.csv, line 126: end must be a date"],
  ["areas", "Maryland,state,MD", "Maryland,state,", "areas.csv, line 2: maryland-1789 is a state, and so needs its state"],
  ["pieces", "OH,lat>41", "OH,lat=41", 'pieces.csv, line 2: a term of a rule must be north, south, east, west or a limit such as lat>36.5, not "lat=41"'],
  ["pieces", "OH,lat>41", "OH,lat>45", "pieces.csv, line 2: western-reserve holds no land"],
  ["pieces", "OH,lat>41", "OH,north", 'pieces.csv, line 2: the rule "north" needs a line'],
  ["pieces", "OH,lat>41", "OH gadsden,lat>41", 'pieces.csv, line 2: "gadsden" is not a state, a county or an earlier piece'],
  ["pieces", "-84.78 40.41", "-84.78", "pieces.csv, line 3: a point of a line must be a name, a longitude and a latitude"],
  ["landmarks", "-100,-90.15", "-90.15,-100", "landmarks.csv, line 2: west must be less than east"],
  ["roll-call-land", "tallmadge-1,missouri-1821", "tallmadge-1,", "roll-call-land.csv, line 2: the row must name an area or a landmark"],
];

test.each(FAULTS)("in %s, changing %s to %s is refused by its row", (table, before, after, cause) => {
  const { folder, edit } = copyOfData();
  edit(table, before, after);
  expect(() => readReleasedRecord(folder, checkAreas)).toThrow(`data/${cause}`);
});
