// Keeps projects in the browser. Each has a key of its own and is written at every change, so that two tabs never
// overwrite each other's projects, and hear at once of changes to one that they share.

import { PROJECT, type Project } from "./project.ts";

const PREFIX = "mipskit.project.";

export type Saving = "saved" | "full" | "unavailable";

/** Nothing if it is damaged, or of a later version. */
function parse(text: string | null): Project | undefined {
  try {
    return PROJECT.safeParse(JSON.parse(text ?? "")).data;
  } catch {
    return undefined;
  }
}

export class Store {
  /** A browser may refuse a page all storage, and then there is none. */
  constructor(private readonly storage: Storage | undefined) {}

  /** What cannot be read is counted, and left as it is. */
  readAll(): { projects: Map<string, Project>; unreadable: number } {
    const keys = Object.keys(this.storage ?? {}).filter((key) => key.startsWith(PREFIX));
    const projects = new Map<string, Project>();
    for (const key of keys.sort()) {
      const project = parse(this.storage?.getItem(key) ?? null);
      if (project) projects.set(key.slice(PREFIX.length), project);
    }
    return { projects, unreadable: keys.length - projects.size };
  }

  save(id: string, project: Project): Saving {
    if (!this.storage) return "unavailable";
    try {
      this.storage.setItem(PREFIX + id, JSON.stringify(project));
      return "saved";
    } catch {
      return "full";
    }
  }

  remove(id: string): void {
    this.storage?.removeItem(PREFIX + id);
  }

  /** What another tab has done, if it was to a project. There is none if it was deleted. */
  changeOf({ key, newValue }: StorageEvent): { id: string; project: Project | undefined } | undefined {
    return key?.startsWith(PREFIX) ? { id: key.slice(PREFIX.length), project: parse(newValue) } : undefined;
  }
}
