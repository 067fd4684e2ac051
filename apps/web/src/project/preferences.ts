// Small things that are nice to find again, and no loss if they are not.

type Preference = "project" | "file" | "theme";

/** Even to name a storage throws, where the user has forbidden it. */
export function storageNamed(name: "localStorage" | "sessionStorage"): Storage | undefined {
  try {
    return globalThis[name];
  } catch {
    return undefined;
  }
}

/** This tab's own choice comes before the last one made in any tab. */
export function recall(preference: Preference): string | undefined {
  const key = `mipskit.${preference}`;
  return storageNamed("sessionStorage")?.getItem(key) ?? storageNamed("localStorage")?.getItem(key) ?? undefined;
}

export function remember(preference: Preference, value: string): void {
  try {
    for (const name of ["sessionStorage", "localStorage"] as const)
      storageNamed(name)?.setItem(`mipskit.${preference}`, value);
  } catch {
    // A full store is reported when work cannot be saved.
  }
}
