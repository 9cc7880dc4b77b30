/** Makes a function that finds one attribute in a row's last column. `patternFor` gives its value as a group. */
export function attributeFinder(patternFor: (key: string) => string) {
  const patterns = new Map<string, RegExp>();
  return (attributes: string, key: string): string | undefined => {
    if (!patterns.has(key)) patterns.set(key, new RegExp(patternFor(key), 'i'));
    const match = patterns.get(key)!.exec(attributes);
    return (match?.[1] ?? match?.[2])?.trim() || undefined;
  };
}

/** A stray `%` stays as it is. */
export function percentDecode(text: string): string {
  if (!text.includes('%')) return text;
  return text.replace(/(%[\da-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return run;
    }
  });
}
