// axe finds nothing serious in any main state of the workbench, and each fits 1280 by 720.

import axe from "axe-core";
import { expect, it } from "vitest";
import { describeWorkbench, eventually } from "./support/workbench.ts";

async function problemsIn(page) {
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  const overflows = await page.evaluate(() => {
    const { scrollWidth, scrollHeight } = document.documentElement;
    return scrollWidth > innerWidth || scrollHeight > innerHeight;
  });
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html}: ${failureSummary}`))
    .concat(overflows ? ["the page overflows"] : []);
}

/** Each follows from the one before. */
const STATES = {
  "first sight": async () => {},
  settings: (tab) => tab.click("Settings"),
  question: (tab) => tab.click("File", "Rename file…"),
  errors: async (tab) => {
    await tab.click("Cancel");
    await tab.run("adid $t0, $t0, 1\n", "Could not be assembled");
    await tab.editor.press("Control+End");
    await tab.press("s", "Control+Space");
    await tab.page.getByRole("listbox").waitFor();
  },
  dialog: (tab) => tab.run('.data\ns: .asciiz "How many?"\n.text\nla $a0, s\nli $v0, 51\nsyscall\n', "Waiting"),
  "fault and memory": async (tab) => {
    await tab.run("main: jal f # call\nf: li $t0, 1\nlw $t1, 0($t0) # odd\n", "Stopped by a fault");
    await tab.click("Inspector");
    await tab.edit("$zero", "1");
    await eventually(tab.notices).not.toBe("");
  },
  "pause and stack": async (tab) => {
    await tab.click("Dismiss", "Examples", "Factorial");
    await tab.toggleBreakpoint(17);
    await tab.click("Run");
    await tab.answer("3");
    await tab.until("Paused at a breakpoint");
    await tab.move("Step back", "jr   $ra");
    await tab.move("Step back", "addi $sp, $sp, 8");
    await tab.show("Stack");
    await tab.page.locator(".slot").first().waitFor();
  },
  code: (tab) => tab.show("Code"),
  watch: async (tab) => {
    await tab.show("Watch");
    await tab.field("Expression to watch").fill("$s0");
    await tab.press("Enter");
    await tab.button("Remove $s0").waitFor();
  },
  display: async (tab) => {
    await tab.click("Examples", "Gradient", "Run");
    await tab.until("Finished");
  },
  "lab sim": (tab) => tab.show("Lab Sim"),
};

describeWorkbench("the workbench's accessibility", (open) => {
  it.each(["light", "dark"])("has no serious fault in %s", { timeout: 300_000 }, async (colorScheme) => {
    const tab = await open({ colorScheme });
    await tab.page.evaluate(axe.source);
    for (const [state, reach] of Object.entries(STATES)) {
      await reach(tab);
      expect.soft(await problemsIn(tab.page), state).toEqual([]);
    }
  });
});
