/** One spelling for "past_due", "Past Due" and "pastDue", and for both spellings of "canceled". */
export function looseName(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_-]+/g, "")
    .replace("cancelled", "canceled");
}

/** The value under a key, or failing that under another spelling of it. */
export function looseGet(holder: unknown, key: string): unknown {
  if (typeof holder !== "object" || holder === null) return undefined;
  const keys = Object.keys(holder);
  const wanted = looseName(key);
  const found = keys.includes(key) ? key : keys.find((one) => looseName(one) === wanted);
  return found === undefined ? undefined : (holder as Record<string, unknown>)[found];
}
