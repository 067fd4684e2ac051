import { expect, it } from "vitest";
import { newProject } from "./project.ts";
import { Store } from "./store.ts";

const PROJECT = newProject("One", [{ name: "a.s", text: "nop" }]);
const LATER = JSON.stringify({ ...PROJECT, version: 2 });

/** As in a browser, its entries are its own properties. */
function storageWith(entries = {}, room = Infinity) {
  const storage = Object.create({
    getItem: (key) => storage[key] ?? null,
    removeItem: (key) => delete storage[key],
    setItem(key, value) {
      if (value.length > room) throw new DOMException("full", "QuotaExceededError");
      storage[key] = value;
    },
  });
  return Object.assign(storage, entries);
}

it("gives another tab what was saved, oldest first, and nothing that is not a project", () => {
  const storage = storageWith({ "mipskit.theme": "dark", other: "{" });
  const store = new Store(storage);
  for (const id of ["c", "a", "b"]) expect(store.save(id, PROJECT)).toBe("saved");
  store.remove("b");
  const { projects, unreadable } = new Store(storage).readAll();
  expect([[...projects.keys()], projects.get("a"), unreadable]).toEqual([["a", "c"], PROJECT, 0]);
});

it("counts what it cannot read, and never overwrites it", () => {
  const storage = storageWith({ "mipskit.project.a": LATER, "mipskit.project.b": "{" });
  const store = new Store(storage);
  expect(store.readAll()).toEqual({ projects: new Map(), unreadable: 2 });
  store.save("a", PROJECT);
  store.save("a", PROJECT);
  expect(Object.values(storage).sort()).toEqual([JSON.stringify(PROJECT), LATER, "{"].sort());
});

it("says when it is full, and keeps the last version that fitted", () => {
  const store = new Store(storageWith({}, 1000));
  store.save("a", PROJECT);
  expect(store.save("a", newProject("One", [{ name: "a.s", text: "x".repeat(1000) }]))).toBe("full");
  expect(store.read("a")).toEqual(PROJECT);
});

it("says when there is no storage", () => {
  const store = new Store(undefined);
  expect([store.save("a", PROJECT), store.readAll().projects.size]).toEqual(["unavailable", 0]);
});
