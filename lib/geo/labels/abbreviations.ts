/** As printed maps have them, for states and for territories of the same name. Any other is short already. */
// biome-ignore format: a list
const ABBREVIATIONS: Record<string, string> = {
  Alabama: "Ala.", Arizona: "Ariz.", Arkansas: "Ark.", California: "Calif.", Colorado: "Colo.", Connecticut: "Conn.",
  Dakota: "Dak.", Delaware: "Del.", "District of Columbia": "D.C.", Florida: "Fla.", Georgia: "Ga.", Idaho: "Ida.",
  Illinois: "Ill.", Indiana: "Ind.", Kansas: "Kan.", Kentucky: "Ky.", Louisiana: "La.", Maine: "Me.", Maryland: "Md.",
  Massachusetts: "Mass.", Michigan: "Mich.", Minnesota: "Minn.", Mississippi: "Miss.", Missouri: "Mo.",
  Montana: "Mont.", Nebraska: "Neb.", Nevada: "Nev.", "New Hampshire": "N.H.", "New Jersey": "N.J.",
  "New Mexico": "N.M.", "New York": "N.Y.", "North Carolina": "N.C.", "North Dakota": "N.D.", Oklahoma: "Okla.",
  Oregon: "Ore.", Pennsylvania: "Pa.", "Puerto Rico": "P.R.", "Rhode Island": "R.I.", "South Carolina": "S.C.",
  "South Dakota": "S.D.", Tennessee: "Tenn.", Vermont: "Vt.", Virginia: "Va.", Washington: "Wash.",
  "West Virginia": "W.Va.", Wisconsin: "Wis.", Wyoming: "Wyo.",
};

/** Names that the general rule would cut to something misleading. */
const SHORTEST: Record<string, string[]> = {
  "Indian Territory": ["Ind. T.", "I.T."],
  "Northwest Territory": ["N.W. Terr."],
  "Southwest Territory": ["S.W. Terr."],
  "Remnant of Wisconsin Territory": ["Unorg."],
  Unorganized: ["Unorg."],
};

export const abbreviate = (name: string): string => ABBREVIATIONS[name] ?? name;

/** What will do for an area's name where there is little room, the longer first. */
export function shortForms(name: string): string[] {
  const [, claimant] = /^Claimed by (.+)/.exec(name) ?? [];
  if (claimant) return [`${claimant} claim`, `${abbreviate(claimant)} claim`];
  const stem = name.replace(/^(Department|District|Republic) of | (Territory|Republic|\(annexed\))$/, "");
  return SHORTEST[name] ?? (stem === name ? [] : [stem, abbreviate(stem)]);
}
