// The workbench's editor, and a newcomer's first steps.

import { expect, it } from "vitest";
import { describeWorkbench, EXIT, eventually, printInt } from "./support/workbench.ts";

describeWorkbench("editing in the workbench", (open) => {
  it("shows a newcomer a program that runs, and no panels", async () => {
    const tab = await open();
    await tab.click("Run");
    await tab.until(/^Finished$/);
    expect(await tab.output()).toBe("Hello, world!\n");
    expect(await tab.page.getByRole("region", { name: "Inspector" }).count()).toBe(0);
  });

  it("marks a mistake as it is typed, and runs with input once it is mended", async () => {
    const tab = await open();
    await tab.write(`li $v0, 5\nsyscall\nadid $t0, $v0, 1\n${printInt("$t0")}`);
    await eventually(() => tab.texts(".cm-lintRange-error")).toEqual(["adid"]);
    await tab.press("F4");
    await eventually(() => tab.texts(".cm-tooltip-lint")).toEqual([expect.stringContaining("did you mean addi?")]);
    await tab.page.keyboard.type("addi");
    await eventually(() => tab.texts(".cm-lintRange-error")).toEqual([]);
    await tab.press("F5");
    await tab.answer("41");
    await tab.until(/^Finished$/);
    expect(await tab.output()).toBe("41\n42");
  });

  it("lists errors from Run until they are mended, even if typing goes on at once", async () => {
    const tab = await open();
    await tab.write("adid $t0, $t0, 1\n");
    // In one task of the page's, so that the edit is sure to come before the build's answer.
    await tab.button("Run").evaluate((run) => {
      run.click();
      document.execCommand("insertText", false, "j nowhere");
    });
    const errors = () => tab.texts(".explanation.error");
    await eventually(errors).toEqual([expect.stringContaining("adid"), expect.stringContaining("nowhere")]);
    expect(await tab.status()).toBe("Could not be assembled");
    await tab.write("j nowhere\n");
    await eventually(errors).toEqual([expect.stringContaining("hello.s:1")]);
    await tab.write(EXIT);
    await eventually(errors).toEqual([]);
    expect(await tab.status()).toBe("");
  });

  it("completes an unfinished word with Tab, and leaves a whole one alone", async () => {
    const tab = await open();
    const offered = () => tab.texts(".cm-completionLabel");
    await tab.write("\n");
    await tab.page.keyboard.type("add");
    await eventually(offered).toContain("addi");
    expect((await tab.texts(".cm-completionDetail"))[0]).toBe("rd, rs, rt");
    await tab.press("Tab");
    expect(await tab.source()).toBe("\nadd     ");
    await tab.write("\n");
    await tab.page.keyboard.type("sysc");
    await eventually(offered).toEqual(["syscall"]);
    await tab.press("Tab");
    expect(await tab.source()).toBe("\nsyscall");
  });

  it("links and includes several files, and finds help and definitions across them", async () => {
    const tab = await open();
    await tab.addFile("sizes.inc", ".eqv SIZE 21\n");
    await tab.addFile("twice.s", ".globl twice\ntwice: add $t0, $a0, $a0\njr $ra\n");
    await tab.show("hello.s");
    await tab.run(`.include "sizes.inc"\nli $a0, SIZE\njal twice\n${printInt("$t0")}${EXIT}`);
    expect(await tab.output()).toBe("42");
    await tab.editor.press("Control+Home");
    await tab.press("ArrowDown", "F1");
    await eventually(() => tab.texts(".cm-tooltip-hover")).toEqual([expect.stringContaining("addiu")]);
    await tab.press("ArrowDown", "End", "F12");
    await tab.field("Source of twice.s").waitFor();
    await tab.show("hello.s");
    await tab.click("Step");
    await eventually(tab.nextLine).toBe("li $a0, SIZE");
    await tab.move("Step", "jal twice");
    await tab.move("Step", "twice: add $t0, $a0, $a0");
  });

  it("runs each dialect as its own", async () => {
    const tab = await open();
    const runAs = async (dialect, text, status) => {
      await tab.inSettings(() => tab.choose("Dialect", dialect));
      await tab.run(text, status);
      return tab.output();
    };
    const ownAddress = `.globl main\nmain: la $t0, main\n${printInt("$t0")}${EXIT}`;
    expect(await runAs("MARS exactly", ownAddress)).toBe(String(0x400000));
    expect(await runAs("SPIM exactly", ownAddress)).toBe(String(0x400024));
    const linux = `.data\ns: .ascii "ok"\n.text\n.globl __start\n__start: li $a0, 1\nla $a1, s\nli $a2, 2
      li $v0, 4004\nsyscall\nli $a0, 3\nli $v0, 4001\nsyscall\n`;
    expect(await runAs("GNU and Linux", linux, "Finished with status 3")).toBe("ok");
  });

  it("shows markup in source, file names, output and dialogs as text", async () => {
    const tab = await open();
    const markup = "<img src=x><b>";
    await tab.addFile(`${markup}.s`, `.include "${markup}"\n`);
    await tab.click("Run");
    await eventually(() => tab.log.textContent()).toContain(`${markup}.s:1`);
    await tab.write("\n");
    await tab.show("hello.s");
    await tab.run(`.data\ns: .asciiz "${markup}"\n.text\nla $a0, s\nli $v0, 55\nsyscall\n`, "Waiting");
    expect(await tab.texts("dialog p")).toEqual([markup]);
    expect(await tab.output()).toBe(`${markup}\n`);
    expect(await tab.files()).toContain(`${markup}.s`);
    expect(await tab.page.locator("img[src=x]").count()).toBe(0);
  });

  it("can be worked by keyboard alone", async () => {
    const tab = await open();
    const tabTo = async (target) => {
      for (let presses = 0; !(await target.evaluate((each) => each === document.activeElement)); presses++) {
        expect(presses).toBeLessThan(40);
        await tab.press("Tab");
      }
    };
    await tabTo(tab.editor);
    await tab.press("Control+a");
    await tab.page.keyboard.insertText(`li $v0, 5\nsyscall\n${printInt("$at")}`);
    await tab.press("Control+Home", "ArrowDown", "ArrowDown", "F9", "Escape", "Tab");
    expect(await tab.texts(".cm-content:focus")).toEqual([]);
    await tab.press("F5");
    await tab.page.locator(".input input:focus").waitFor();
    await tab.press("1", "Enter");
    await tab.until("Paused at a breakpoint");
    await tabTo(tab.cell("$zero"));
    await tab.press("ArrowDown", "Enter", "7", "Enter");
    await eventually(() => tab.value("$at")).toBe("7");
    await tab.press("F5");
    await eventually(tab.output).toBe("1\n7");
  });
});
