// Projects and links that a release wrote must open whole in every later one. Never regenerate a fixture; add a folder.

import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { describeWorkbench } from "./support/workbench.ts";

const fixture = (name) => readFileSync(new URL(`fixtures/workbench-1/${name}`, import.meta.url), "utf8").trim();
const PROJECT = JSON.parse(fixture("project.json"));

/** Renaming makes the page store all that it has read. */
async function storedAs(tab, name) {
  await tab.click("File", "Rename project…");
  await tab.field("Name").fill(name);
  await tab.click("Rename");
  const entries = await tab.page.evaluate(() => Object.entries(localStorage));
  return entries.filter(([key]) => key.startsWith("mipskit.project.")).map(([, text]) => JSON.parse(text));
}

describeWorkbench("the workbench's format 1", (open) => {
  it("opens a stored project that has every field", async () => {
    const tab = await open();
    await tab.page.evaluate((text) => localStorage.setItem("mipskit.project.a", text), fixture("project.json"));
    await tab.reload();
    expect(await tab.projects()).toEqual([PROJECT.name]);
    await tab.move("Run", "li $v0, 1");
    expect(await storedAs(tab, "Again")).toEqual([{ ...PROJECT, name: "Again" }]);
  });

  it("opens a link to that project", async () => {
    const tab = await open({ fragment: fixture("link.txt") });
    await tab.click("Run");
    await tab.until(/^Finished$/);
    // It is set in a delay slot, so this also shows that the settings are heeded.
    expect(await tab.output()).toBe("42");
    const files = PROJECT.files.map(({ name, text }) => ({ name, text, breakpoints: [] }));
    expect(await storedAs(tab, "Again")).toEqual([{ ...PROJECT, name: "Again", files }]);
  });
});
