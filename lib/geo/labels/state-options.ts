import { abbreviate } from "./abbreviations";
import { inside, line, NARROW, type Option, outside, ROOMY } from "./option";
import { type Line, type TextStyle, wrap } from "./text";

/** What a map says of a state, beside its name. */
export interface StateFigures {
  code: string;
  /** The signed change or other value that the map is about, or nothing. */
  change: string;
  /** Its seats or electors. */
  count?: string;
  /** For when few states change: "34 seats, not 33". */
  callOut?: string;
  /** How its members voted, for a map that shows each as a dot. */
  members?: { yeas: number; nays: number; notVoting: number };
}

const beside = (name: string, figure: string): Line => [
  [`${name} `, "name"],
  [figure, "strong"],
];

/** On a phone, a state that does not change is labelled only if none does. */
export function unchangedState(
  name: string,
  { code, count }: StateFigures,
  width: number,
  countsOnly: boolean,
): Option[] {
  const short = abbreviate(name);
  const [codeAlone, shortAlone] = [inside(line(code, "name")), inside(line(short, "name"))];
  if (count === undefined) {
    if (width < NARROW) return countsOnly ? [codeAlone] : [];
    return [
      inside(line(name, "name")),
      inside(...wrap(name, 2, "name")),
      shortAlone,
      outside(width / 9, line(short, "name")),
      codeAlone,
    ];
  }
  const figure = line(count, "strong");
  if (width < NARROW)
    return countsOnly
      ? [inside(line(code, "name"), figure), inside(figure), outside(width / 6, beside(code, count))]
      : [];
  return [
    inside(line(name, "name"), figure),
    inside(beside(name, count)),
    inside(...wrap(name, 2, "name"), figure),
    inside(line(short, "name"), figure),
    inside(beside(short, count)),
    inside(line(code, "name"), figure),
    inside(beside(code, count)),
    outside(width / 9, beside(short, count)),
    shortAlone,
    codeAlone,
  ];
}

export function changedState(name: string, { code, change, count }: StateFigures, width: number): Option[] {
  const alone = inside(line(change, "strong"));
  const coded = inside(line(code, "name"), line(change, "strong"));
  if (width < NARROW) {
    const tag = line(`${code} ${change}`, "strong");
    return [coded, outside(width / 12, tag), alone, outside(width / 4, tag)];
  }
  const short = abbreviate(name);
  const brief = line(`${short} ${change}`, "strong");
  const named = [[line(name, "name")], [line(short, "name")]].map((lines) => [...lines, line(change, "large")]);
  return [
    ...(count ? named.map((lines) => inside(...lines, line(`to ${count}`, "name"))) : []),
    ...named.map((lines) => inside(...lines)),
    inside(beside(short, change)),
    coded,
    outside(width / 8, brief),
    alone,
    outside(width / 4, brief),
  ];
}

function callOuts(name: string, { code, change, count, callOut = "" }: StateFigures, width: number): Option[] {
  const [title, detail]: [TextStyle, TextStyle] =
    width < NARROW ? ["strong", "name"] : width < ROOMY ? ["large", "name"] : ["largest", "detail"];
  const named = [line(`${name} ${change}`, title)];
  const wrapped = wrap(`${name} ${change}`, 2, title);
  const short = [line(`${abbreviate(name)} ${change}`, title)];
  const told = (heading: Line[]): Line[] => [...heading, line(callOut, detail)];
  // A long leader crosses other states, so a label inside comes before one.
  if (width < NARROW)
    return [
      ...[named, short].map((lines) => outside(width / 4.5, ...lines)),
      inside(line(code, "name"), line(change, "strong")),
      ...[named, wrapped, short].map((lines) => outside(width / 2.5, ...lines)),
    ];
  return [
    inside(...told(named)),
    inside(line(name, "strong"), line(change, "large"), ...wrap(callOut, 2, "name")),
    outside(width / 8, ...told(named)),
    ...[name, abbreviate(name)].map((each) =>
      inside(line(each, "strong"), line(change, "large"), line(`to ${count}`, "name")),
    ),
    ...[named, wrapped, short].map((heading) => outside(width / 3, ...told(heading))),
  ];
}

/** By name, or failing that as any other change. */
export function calledOutState(name: string, figures: StateFigures, width: number): Option[] {
  const lesser = changedState(name, figures, width).map((option) => ({ ...option, shortfall: 16 }));
  return [...callOuts(name, figures, width), ...lesser];
}

/** "Maine (in Mass.)" */
export function exclave(name: string, parent: string, width: number): Option[] {
  const [within, bare] = [line(`(in ${abbreviate(parent)})`, "name"), line(`(${abbreviate(parent)})`, "name")];
  const own = line(name, "name");
  return [
    inside(own, within),
    inside(own, bare),
    outside(width / 9, own, within),
    inside(line(abbreviate(name), "name"), bare),
  ];
}
