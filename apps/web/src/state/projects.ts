// The user's projects, and which one is open.

import { batch, computed, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import { FIRST_EXAMPLE } from "../project/examples.ts";
import { recall, remember } from "../project/preferences.ts";
import type { Project, ProjectFile, ProjectSettings } from "../project/project.ts";
import { SHARE_MARK } from "../project/share.ts";
import { type Sources, sourcesOf } from "../project/sources.ts";
import { idOf, type Store } from "../project/store.ts";
import type { Prompts } from "./prompts.ts";

const NOT_SAVED = {
  full: "The browser's storage is full, so your latest changes are not saved. Download your files, or delete a project to make room.",
  unavailable:
    "This browser does not let the page store anything, so your work will be lost when it closes. Download your files to keep them.",
} as const;

/** They sort by age. `randomUUID` is missing from a page that is served without TLS. */
const newId = (): string => `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;

export class Projects {
  readonly all: Signal<ReadonlyMap<string, Project>>;
  readonly id: Signal<string>;
  readonly current: ReadonlySignal<Project> = computed(() => this.all.value.get(this.id.value) ?? FIRST_EXAMPLE);
  readonly file: ReadonlySignal<ProjectFile> = computed(() => {
    const { files } = this.current.value;
    return (
      files.find(({ name }) => name === this.fileName.value) ?? files[0] ?? { name: "", text: "", breakpoints: [] }
    );
  });
  readonly sources: ReadonlySignal<Sources> = computed(() => sourcesOf(this.current.value, this.file.value.name));
  /** The projects whose last change could not be stored. */
  readonly unsaved = new Set<string>();
  private readonly fileName = signal(recall("file") ?? "");

  constructor(
    private readonly store: Store,
    private readonly prompts: Prompts,
  ) {
    const { projects, unreadable } = store.readAll();
    if (unreadable > 0)
      prompts.tell(
        "Some saved work is damaged, or is from a later mipskit, and cannot be shown. It has been left as it is.",
      );
    if (projects.size === 0) projects.set(newId(), FIRST_EXAMPLE);
    const last = recall("project") ?? "";
    this.all = signal(projects);
    this.id = signal(projects.has(last) ? last : ([...projects.keys()].at(-1) ?? ""));
  }

  open(id: string): void {
    batch(() => {
      if (id !== this.id.value) this.fileName.value = "";
      this.id.value = id;
    });
    remember("project", id);
    remember("file", this.fileName.value);
  }

  /** Returns whether the project has such a file. */
  openFile(name: string): boolean {
    const exists = this.current.value.files.some((file) => file.name === name);
    if (exists && name !== this.fileName.value) {
      this.fileName.value = name;
      remember("file", name);
    }
    return exists;
  }

  /** It is stored only once it is changed, so that to look at a link or an example leaves nothing behind. */
  add(project: Project, id: string = newId()): void {
    const names = new Set([...this.all.value].flatMap(([other, { name }]) => (other === id ? [] : [name])));
    let { name } = project;
    for (let count = 2; names.has(name); count++) name = `${project.name.slice(0, 180)} (${count})`;
    batch(() => {
      this.put(id, { ...project, name });
      this.open(id);
    });
  }

  addExample(example: Project): void {
    const [untouched] = [...this.all.value].find(([, { files }]) => files === example.files) ?? [];
    if (untouched) this.open(untouched);
    else this.add(example);
  }

  remove(): void {
    const id = this.id.value;
    this.store.remove(id);
    this.unsaved.delete(id);
    batch(() => {
      this.put(id, undefined);
      const next = [...this.all.value.keys()].at(-1);
      if (next) this.open(next);
      else this.add(FIRST_EXAMPLE);
    });
    // There may be room now.
    for (const waiting of [...this.unsaved]) this.change({}, waiting);
    if (this.unsaved.size === 0) this.prompts.dismiss(NOT_SAVED.full);
  }

  change(changes: Partial<Project>, id: string = this.id.value): void {
    const project = { ...(this.all.value.get(id) ?? this.current.value), ...changes };
    this.put(id, project);
    const saving = this.store.save(id, project);
    if (saving !== "saved") {
      // Not at every key, or it could never be dismissed.
      if (!this.unsaved.has(id)) this.prompts.tell(NOT_SAVED[saving]);
      this.unsaved.add(id);
      return;
    }
    if (this.unsaved.delete(id) && this.unsaved.size === 0) this.prompts.dismiss(NOT_SAVED.full);
    remember("project", this.id.value);
    // Or a reload would open the link again, in place of the work done on it.
    if (location.hash.startsWith(SHARE_MARK)) history.replaceState(undefined, "", location.pathname + location.search);
  }

  changeFile(name: string, changes: Partial<ProjectFile>, id: string = this.id.value): void {
    const files = this.all.value.get(id)?.files.map((file) => (file.name === name ? { ...file, ...changes } : file));
    if (files) this.change({ files }, id);
  }

  changeSettings(changes: Partial<ProjectSettings>): void {
    this.change({ settings: { ...this.current.value.settings, ...changes } });
  }

  /** It is read afresh, since the event may be older than this tab's own last change. */
  followOtherTab({ key }: StorageEvent): void {
    const id = idOf(key);
    if (id !== undefined) this.adopt(id, this.store.read(id));
  }

  /** For a page that the browser had put by, and that has heard nothing since. */
  catchUp(): void {
    for (const [id, project] of this.store.readAll().projects) this.adopt(id, project);
  }

  /** A project that is open here outlives its deletion elsewhere, and so do changes that could not be stored. */
  private adopt(id: string, project: Project | undefined): void {
    if (!this.unsaved.has(id) && (project || id !== this.id.value)) this.put(id, project);
  }

  private put(id: string, project: Project | undefined): void {
    const all = new Map(this.all.value);
    if (project) all.set(id, project);
    else all.delete(id);
    this.all.value = all;
  }
}
