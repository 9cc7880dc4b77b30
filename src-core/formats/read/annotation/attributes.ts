/** Makes a function that finds one attribute in a row's last column. `patternFor` gives its value as a group. */
export function attributeFinder(patternFor: (key: string) => string) {
  const patterns = new Map<string, RegExp>();
  return (attributes: string, key: string): string | undefined => {
    if (!patterns.has(key)) patterns.set(key, new RegExp(patternFor(key), 'i'));
    const match = patterns.get(key)!.exec(attributes);
    return (match?.[1] ?? match?.[2])?.trim() || undefined;
  };
}
