/** Keeps a function's answers, for arguments that differ as text. */
export function remembering<Asked extends unknown[], Answer>(
  compute: (...asked: Asked) => Answer,
): (...asked: Asked) => Answer {
  const known = new Map<string, Answer>();
  return (...asked) => {
    const key = asked.join(" ");
    if (!known.has(key)) known.set(key, compute(...asked));
    return known.get(key) as Answer;
  };
}
