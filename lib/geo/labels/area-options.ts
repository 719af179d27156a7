import type { Region } from "../period-map";
import { abbreviate, shortForms } from "./abbreviations";
import { inside, line, NARROW, type Option, outside } from "./option";
import { type Line, type TextStyle, wrap } from "./text";

const REMARK = "Mostly the land of Native nations";
/** The width of map, in pixels, from which a name is set larger where it fits. */
const LARGE_NAMES_FROM = 680;

const fullName = (name: string): string => (name === "Unorganized" ? "Unorganized territory" : name);

function wholeNames(name: string, style: TextStyle): Line[][] {
  const [, stem, word] = /^(.+) (territory)$/i.exec(fullName(name)) ?? [];
  const wrapped = [1, 2, 3].map((count) => wrap(fullName(name), count, style));
  return stem && word
    ? [[line(stem, style), line(word, style === "large-area" ? "area" : style)], ...wrapped]
    : wrapped;
}

/** "Montana Terr." */
function withTerr(name: string, style: TextStyle): Line[][] {
  const [, stem] = /^(.+) Territory$/.exec(name) ?? [];
  return stem ? [2, 1].map((count) => wrap(`${stem} Terr.`, count, style)) : [];
}

/** "Montana", "Mont." */
const shortNames = (name: string, style: TextStyle): Line[][] =>
  shortForms(name).flatMap((short) => [1, 2].map((count) => wrap(short, count, style)));

/** A territory, claim or foreign land. `remark` says whose land it mostly was. */
export function otherArea({ area: { name }, role }: Region, width: number, remark: boolean): Option[] {
  const style = role === "claim" ? "claim" : "area";
  const large = width < LARGE_NAMES_FROM || role === "claim" ? style : "large-area";
  const remarked = [1, 2, 3].map((count) => [
    ...wrap(fullName(name), count === 3 ? 2 : 1, "large-area"),
    ...wrap(REMARK, count, style),
  ]);
  const fullest = role === "foreign" ? wholeNames(name, "foreign") : wholeNames(name, large).slice(0, 1);
  const whole = [...(remark ? remarked : []), ...fullest, ...wholeNames(name, style), ...withTerr(name, style)];
  const short = shortNames(name, style).map((lines) => inside(...lines));
  const beside = (reach: number): Option => outside(reach, ...wrap(name, 2, "area"));
  return [
    ...whole.map((lines) => inside(...lines)),
    ...(width < NARROW ? [] : [beside(width / 20)]),
    ...short,
    beside(width / 7),
    ...shortForms(name).map((each) => outside(width / 7, line(each, "area"))),
  ];
}

export function proposedArea({ area: { name }, caption = "" }: Region, width: number): Option[] {
  const styles: TextStyle[] = width < NARROW ? ["strong"] : ["large", "strong"];
  const titles = styles.flatMap((style) => [1, 2].map((count) => wrap(fullName(name), count, style)));
  const captions = (caption.length > 20 ? [2, 3] : [1, 2]).map((count) => wrap(caption, count, "name"));
  return [
    ...titles.flatMap((title) => captions.map((lines) => inside(...title, ...lines))),
    ...[...titles, ...withTerr(name, "strong"), ...shortNames(name, "strong"), [line(abbreviate(name), "strong")]].map(
      (title) => inside(...title),
    ),
    outside(width / 3, line(name, "strong")),
  ];
}
