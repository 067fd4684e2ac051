// Stepping, going back, and looking inside a program in the workbench.

import { expect, it } from "vitest";
import { describeWorkbench, EXIT, eventually, printInt } from "./support/workbench.ts";

const CALLS = `.data
total: .word 5
.text
main: li $a0, 1
jal show
li $a0, 2
jal show
sw $a0, total
li $v0, 10
syscall
show: addi $sp, $sp, -4
sw $ra, 0($sp)
li $v0, 1
syscall
addi $sp, $sp, 4
jr $ra
`;
const ENDLESS = "loop: addiu $t0, $t0, 1\naddiu $t1, $t1, 1\nj loop\n";

describeWorkbench("debugging in the workbench", (open) => {
  it("stops at a breakpoint, and takes output back as it goes back", async () => {
    const tab = await open();
    await tab.write(CALLS);
    await tab.toggleBreakpoint(15);
    await tab.move("Run", "addi $sp, $sp, 4");
    expect([await tab.status(), await tab.output()]).toEqual(["Paused at a breakpoint", "1"]);
    await tab.move("Step back", "syscall");
    expect(await tab.output()).toBe("");
    await tab.move("Continue", "addi $sp, $sp, 4");
    await tab.click("Continue");
    await eventually(tab.output).toBe("12");
    await tab.click("Continue");
    await tab.until(/^Finished$/);
    await tab.toggleBreakpoint(15);
    await tab.move("Run backwards", "main: li $a0, 1");
    expect([await tab.status(), await tab.output()]).toEqual(["Back at the start", ""]);
  });

  it("steps over, into and out of calls, with the stack and the code on show", async () => {
    const tab = await open();
    await tab.write(CALLS);
    await tab.move("Step", "main: li $a0, 1");
    await tab.move("Step", "jal show");
    expect(await tab.texts(".value.changed")).toEqual(["1"]);
    await tab.move("Step over", "li $a0, 2");
    for (const line of ["jal show", "show: addi $sp, $sp, -4", "sw $ra, 0($sp)", "li $v0, 1"])
      await tab.move("Step", line);
    await tab.show("Stack");
    await eventually(() => tab.texts(".stack-frame code")).toEqual(["show", "main"]);
    expect(await tab.texts(".slot")).toEqual([expect.stringContaining("code at hello.s:8")]);
    await tab.move("Step out", "sw $a0, total");
    await tab.show("Code");
    expect(await tab.texts(".listing .next-line")).toEqual([expect.stringContaining("3c011001lui")]);
    await tab.click("Step one instruction");
    await eventually(() => tab.texts(".fields dd:nth-of-type(2)")).toEqual(["43", "$at", "$a0", "0"]);
  });

  it("pauses at a watchpoint in both directions, and keeps it for the next run", async () => {
    const tab = await open();
    await tab.write(CALLS);
    await tab.move("Step", "main: li $a0, 1");
    await tab.show("Watch");
    for (const expression of ["totl", "total"]) {
      await tab.field("Expression to watch").fill(expression);
      await tab.press("Enter");
      await eventually(() => tab.texts(".panel .scroll")).toEqual([expect.stringMatching(/total[?\s]/)]);
    }
    await tab.move("Continue", "li $v0, 10");
    expect(await tab.status()).toMatch(/total.*5.*2/);
    await tab.move("Run backwards", "sw $a0, total");
    await tab.click("Stop");
    await tab.move("Run", "li $v0, 10");
    await tab.click("Remove total");
    await eventually(() => tab.texts(".watches li")).toEqual([]);
  });

  it("edits registers and memory, also after going back", async () => {
    const tab = await open();
    await tab.run(`.data\nn: .word 5\n.text\nlw $t0, n\nadd $t0, $t0, $s0\n${printInt("$t0")}`);
    await tab.move("Run backwards", "lw $t0, n");
    await tab.edit("0x10010000", "0x20");
    await tab.edit("$s0", "2 * 5");
    await tab.edit("$zero", "1");
    await eventually(tab.notices).toBe("$zero was not changed: $zero is always 0.");
    for (const [group, name, text] of [
      ["Floats", "$f1", "1.5"],
      ["Doubles", "$f4", "-0.25"],
      ["CP0", "$epc", "0x00400004"],
    ]) {
      await tab.show(group);
      await tab.edit(name, text);
      await eventually(() => tab.value(name)).toBe(text);
    }
    await tab.click("Continue");
    await tab.until(/^Finished$/);
    expect(await tab.output()).toBe("42");
  });

  it("explains a fault at its line, and tries again once its cause is edited", async () => {
    const tab = await open();
    const text = `.data\nn: .word 7\n.text\nmain: la $t0, n\naddi $t0, $t0, 1\njal load\n${printInt("$t1")}${EXIT}`;
    await tab.run(`${text}load: lw $t1, 0($t0)\njr $ra\n`, "Stopped by a fault");
    await eventually(() => tab.texts(".fault-line")).toEqual(["load: lw $t1, 0($t0)"]);
    expect(await tab.texts(".explanation p")).toContain("$t0 is n+1, last set at hello.s:5");
    expect(await tab.texts(".explanation p .link")).toEqual(["hello.s:12", "hello.s:5"]);
    await tab.field("Backtrace").getByRole("button", { name: "hello.s:6" }).click();
    await eventually(() => tab.texts(".cm-lineNumbers .cm-activeLineGutter")).toEqual(["6"]);
    await tab.click("Inspector");
    await tab.edit("$t0", "&n");
    await tab.click("Continue");
    await tab.until(/^Finished$/);
    expect(await tab.output()).toBe("7");
  });

  it("shows memory by label, in hex, decimal and text", async () => {
    const tab = await open();
    await tab.run(`.data\n.space 512\nname: .asciiz "abc"\n.text\n${EXIT}`);
    await tab.click("Inspector");
    await tab.choose("Go to", "name");
    await eventually(() => tab.value("0x10010200")).toBe("0x00636261");
    await tab.choose("Show memory as", "Decimal");
    await eventually(() => tab.value("0x10010200")).toBe("6513249");
    await tab.choose("Show memory as", "Text");
    await eventually(() => tab.value("0x10010200")).toBe(" a  b  c \\0");
    await tab.field("Address").fill("nam");
    await tab.press("Enter");
    await eventually(() => tab.texts(".panel .problem")).toEqual([expect.stringContaining("did you mean name")]);
  });

  it("lists and marks what the checks find", async () => {
    const tab = await open();
    await tab.inSettings(() => tab.page.getByLabel("Check for").check());
    await tab.run(printInt("$t3") + EXIT);
    expect(await tab.texts(".explanation.warning")).toEqual([expect.stringContaining("$t3")]);
    await eventually(() => tab.page.locator(".cm-lintRange-warning").count()).toBeGreaterThan(0);
  });

  it("heeds a new speed and a new breakpoint in mid-run", async () => {
    const tab = await open();
    await tab.choose("Speed", "1 line a second");
    await tab.run(ENDLESS, "Running");
    await eventually(tab.nextLine).toBeDefined();
    await tab.choose("Speed", "As fast as MARS");
    await eventually(tab.steps).toBeGreaterThan(100_000);
    await tab.choose("Speed", "Full speed");
    await tab.toggleBreakpoint(3);
    await tab.until("Paused at a breakpoint");
    await eventually(tab.nextLine).toBe("j loop");
  });

  it("goes on showing the present while it replays a long run for the stack", async () => {
    const tab = await open();
    await tab.run(`main: jal spin\nspin: ${ENDLESS}`, "Running");
    await eventually(tab.steps).toBeGreaterThan(20_000_000);
    await tab.click("Pause");
    await tab.until("Paused");
    const steps = await tab.steps();
    await tab.show("Stack");
    await eventually(() => tab.texts(".panel")).not.toEqual([""]);
    for (let looks = 0; looks < 10; looks++) expect(await tab.steps()).toBe(steps);
    await tab.show("Memory");
    await tab.click("Step one instruction");
    await eventually(tab.steps).toBe(steps + 1);
  });
});
