/** Keeps a function's answers, by the text of its arguments unless given another key. */
export function remembering<Asked extends unknown[], Answer>(
  compute: (...asked: Asked) => Answer,
  keyOf: (...asked: Asked) => unknown = (...asked) => asked.join(" "),
): (...asked: Asked) => Answer {
  const known = new Map<unknown, Answer>();
  return (...asked) => {
    const key = keyOf(...asked);
    if (!known.has(key)) known.set(key, compute(...asked));
    return known.get(key) as Answer;
  };
}
