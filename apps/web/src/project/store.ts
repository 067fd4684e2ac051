// Keeps projects in the browser. Each has a key of its own and is written at every change, so that two tabs never
// overwrite each other's projects, and hear at once of changes to one that they share.

import { PROJECT, type Project } from "./project.ts";

const PREFIX = "mipskit.project.";

export type Saving = "saved" | "full" | "unavailable";

/** Nothing if the key is not a project's. */
export function idOf(key: string | null): string | undefined {
  return key?.startsWith(PREFIX) ? key.slice(PREFIX.length) : undefined;
}

/** Nothing if it is damaged, or of a later version. */
function parse(text: string): Project | undefined {
  try {
    return PROJECT.safeParse(JSON.parse(text)).data;
  } catch {
    return undefined;
  }
}

export class Store {
  /** The ids of entries that could not be read when they were last seen. */
  private readonly unreadable = new Set<string>();

  /** A browser may refuse a page all storage, and then there is none. */
  constructor(private readonly storage: Storage | undefined) {}

  /** What cannot be read is counted, and left as it is. */
  readAll(): { projects: Map<string, Project>; unreadable: number } {
    const ids = Object.keys(this.storage ?? {}).flatMap((key) => idOf(key) ?? []);
    const projects = new Map<string, Project>();
    for (const id of ids.sort()) {
      const project = this.read(id);
      if (project) projects.set(id, project);
    }
    return { projects, unreadable: ids.length - projects.size };
  }

  read(id: string): Project | undefined {
    const text = this.storage?.getItem(PREFIX + id) ?? undefined;
    const project = text === undefined ? undefined : parse(text);
    if (text !== undefined && !project) this.unreadable.add(id);
    else this.unreadable.delete(id);
    return project;
  }

  /** An entry that could not be read is moved aside, and never overwritten. */
  save(id: string, project: Project): Saving {
    const { storage } = this;
    if (!storage) return "unavailable";
    try {
      const key = PREFIX + id;
      if (this.unreadable.has(id)) storage.setItem(`${key}-${Date.now()}`, storage.getItem(key) ?? "");
      this.unreadable.delete(id);
      storage.setItem(key, JSON.stringify(project));
      return "saved";
    } catch {
      return "full";
    }
  }

  remove(id: string): void {
    this.storage?.removeItem(PREFIX + id);
  }
}
