import { escapeMarkup } from "@/lib/publish";

const WIDTH = 900;
const MARGIN = 28;
/** 3,824 pixels across: over 12 inches at 300 to the inch. */
const PNG_SCALE = 4;
const TYPEFACE = '"Atlas Serif", Georgia, serif';

// biome-ignore format: a list
const INLINED = [
  "fill", "fill-opacity", "stroke", "stroke-width", "stroke-dasharray", "stroke-linejoin", "stroke-linecap", "opacity",
  "font-size", "font-weight", "font-style", "text-anchor", "dominant-baseline", "letter-spacing", "paint-order",
];

/** Tells a figure that lays itself out by script to do so now. */
export const RESIZED_FOR_COPY = "resized-for-copy";

export interface Drawing {
  svg: string;
  width: number;
  height: number;
}

/** Copies a live SVG with its computed styles written in, so that it needs no stylesheet. */
function withStyles(live: Element, inherited?: CSSStyleDeclaration): Element | null {
  const style = getComputedStyle(live);
  if (style.display === "none" || live.matches(".lit-outline")) return null;
  const copy = live.cloneNode(false) as Element;
  for (const name of copy.getAttributeNames())
    if (/^(class|style|role|tabindex|aria-|data-)/.test(name)) copy.removeAttribute(name);
  for (const name of INLINED) {
    const value = style.getPropertyValue(name);
    // Leaving inherited values out keeps the file small, and lets a shape in <defs> take the colour of each <use>.
    if (value !== inherited?.getPropertyValue(name))
      copy.setAttribute(name, value.replace(/^url\(.*#([^")]+).*/, "url(#$1)"));
  }
  // A hairline that keeps its width on screen must grow with the picture in print.
  if (style.vectorEffect === "non-scaling-stroke" && live instanceof SVGGraphicsElement) {
    const scale = live.getScreenCTM()?.a ?? 1;
    for (const name of ["stroke-width", "stroke-dasharray"])
      copy.setAttribute(
        name,
        style.getPropertyValue(name).replace(/[\d.]+px/g, (size) => String(Number.parseFloat(size) / scale)),
      );
  }
  for (const child of live.childNodes)
    copy.append((child instanceof Element ? withStyles(child, style) : child.cloneNode()) ?? "");
  return copy;
}

function placed(live: SVGSVGElement, origin: DOMRect): string {
  const copy = withStyles(live);
  if (!copy) return "";
  const box = live.getBoundingClientRect();
  const style = getComputedStyle(live);
  const [top = 0, right = 0, bottom = 0, left = 0] = [
    style.paddingTop,
    style.paddingRight,
    style.paddingBottom,
    style.paddingLeft,
  ].map(Number.parseFloat);
  const place = {
    x: box.x - origin.x + left,
    y: box.y - origin.y + top,
    width: box.width - left - right,
    height: box.height - top - bottom,
    overflow: style.overflowX,
  };
  for (const [name, value] of Object.entries(place)) copy.setAttribute(name, String(value));
  return new XMLSerializer().serializeToString(copy);
}

/** The lines into which the browser has broken some text, each with the box of its first word. */
function linesOf(node: Text): { words: string; box: DOMRect }[] {
  const lines: { words: string; box: DOMRect }[] = [];
  for (const { 0: word, index } of node.data.matchAll(/[^\s-]+-?\s*|-/g)) {
    const range = new Range();
    range.setStart(node, index);
    range.setEnd(node, index + word.trimEnd().length);
    const [box, line] = [range.getBoundingClientRect(), lines.at(-1)];
    if (line?.box.y === box.y) line.words += word;
    else if (box.width > 0) lines.push({ words: word, box });
  }
  return lines;
}

/** Where the baseline lies in a line's box, in this typeface. */
const BASELINE = 0.755;

/** A figure's HTML text, such as its key, as SVG. */
function textsOf(element: Element, origin: DOMRect): string[] {
  if (element.matches("svg, button, .readout, .unseen, .screen-only")) return [];
  const { fontSize, fontWeight, color } = getComputedStyle(element);
  return [...element.childNodes].flatMap((node) => {
    if (!(node instanceof Text)) return node instanceof Element ? textsOf(node, origin) : [];
    return linesOf(node).map(
      ({ words, box }) =>
        `<text x="${box.x - origin.x}" y="${box.y - origin.y + box.height * BASELINE}" font-size="${fontSize}" font-weight="${fontWeight}" fill="${asRgb(color)}">${escapeMarkup(words.trim())}</text>`,
    );
  });
}

/** A mixed colour is reported in a notation that few drawing programs know. */
const asRgb = (colour: string): string =>
  colour.replace(
    /^color\(srgb (\S+) (\S+) ([^\s)]+)\)$/,
    (_, ...parts) => `rgb(${parts.slice(0, 3).map((part) => Math.round(255 * part))})`,
  );

function wrapped(text: string, font: string): string[] {
  const context = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
  context.font = font;
  const lines: string[] = [];
  // An address can be longer than a line.
  for (const word of text.match(/\S{1,120}/g) ?? []) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && context.measureText(longer).width <= WIDTH) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Lays the figure out at one width and in the light theme, whatever the screen, for as long as it takes to copy it. */
function copyBody(body: HTMLElement): { markup: string; height: number } {
  const { classList } = document.documentElement;
  classList.add("light");
  body.style.width = `${WIDTH}px`;
  try {
    window.dispatchEvent(new Event(RESIZED_FOR_COPY));
    const origin = body.getBoundingClientRect();
    const pictures = [...body.querySelectorAll("svg")]
      .filter((svg) => !svg.ownerSVGElement)
      .map((svg) => placed(svg, origin));
    return {
      markup: [...pictures, ...textsOf(body, origin)].join(""),
      height: origin.height,
    };
  } finally {
    body.style.width = "";
    classList.remove("light");
    window.dispatchEvent(new Event(RESIZED_FOR_COPY));
  }
}

/** A figure as a self-contained SVG: title, note, legend, picture, and lines of credit. It is copied at once, and takes its fonts later. */
export function drawFigure(
  body: HTMLElement,
  words: { title: string; note: string; credits: string[] },
): (fonts: string) => Drawing {
  const parts: string[] = [];
  let y = 0;
  const write = (text: string, size: number, weight: number, fill: string): void => {
    for (const line of wrapped(text, `${weight} ${size}px ${TYPEFACE}`)) {
      y += size * 1.35;
      parts.push(
        `<text y="${y - size * 0.35}" font-size="${size}" font-weight="${weight}" fill="${fill}">${escapeMarkup(line)}</text>`,
      );
    }
  };
  write(words.title, 22, 600, "#221f1a");
  write(words.note, 15, 400, "#5c554a");
  const picture = copyBody(body);
  parts.push(`<g transform="translate(0 ${y + 12})">${picture.markup}</g>`);
  y += picture.height + 24;
  for (const credit of words.credits) write(credit, 12, 400, "#5c554a");
  const [width, height] = [WIDTH + 2 * MARGIN, Math.ceil(y + 2 * MARGIN)];
  const svg = (fonts: string): string =>
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family='${TYPEFACE}' fill="#221f1a"><title>${escapeMarkup(words.title)}</title><style>${fonts}</style><rect width="100%" height="100%" fill="#fff"/><g transform="translate(${MARGIN} ${MARGIN})">${parts.join("")}</g></svg>`;
  // XML has no way to write most control characters, which a pasted name could hold.
  return (fonts) => ({ svg: svg(fonts).replace(/\p{Cc}/gu, " "), width, height });
}

export async function toPng({ svg, width, height }: Drawing): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = Object.assign(document.createElement("canvas"), {
    width: width * PNG_SCALE,
    height: height * PNG_SCALE,
  });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error("the picture is too large for this browser. Try SVG.")),
    ),
  );
}
