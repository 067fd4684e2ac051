// A running program's input and devices in the workbench, and programs that will not stop.

import { expect, it } from "vitest";
import { describeWorkbench, EXIT, eventually, printInt } from "./support/workbench.ts";

const TEXT = '.data\ns: .asciiz "Well?"\n.text\n';
const dialog = (service) => `la $a0, s\nli $v0, ${service}\nsyscall\n`;

const pixel = (tab, x, y) =>
  tab.page
    .locator("canvas")
    .evaluate((canvas, at) => [...canvas.getContext("2d").getImageData(...at, 1, 1).data].slice(0, 3), [x, y]);

async function machineWorker({ page }) {
  const find = async () => {
    const names = await Promise.all(page.workers().map((worker) => worker.evaluate(() => self.name)));
    return page.workers()[names.indexOf("machine")];
  };
  await eventually(find).toBeDefined();
  return find();
}

async function stopAndRunAnother(tab) {
  await tab.click("Stop");
  await tab.until(/^Stopped$/);
  await tab.run(printInt("$zero"));
  expect(await tab.output()).toBe("0");
}

describeWorkbench("running in the workbench", (open) => {
  it("stops an endless loop, and floods of output, dialogs and notes", async () => {
    const tab = await open();
    const write = (stream) => `li $a0, ${stream}\nla $a1, s\nli $a2, 1\nli $v0, 15\nsyscall\n`;
    const note = "li $a0, 60\nli $a1, 9000\nli $a3, 1\nli $v0, 31\nsyscall\n";
    for (const body of ["", printInt("$sp"), write(1) + write(2), note]) {
      await tab.run(`${TEXT}loop: ${body}j loop\n`, "Running");
      await eventually(tab.steps).toBeGreaterThan(500_000);
      expect(await tab.log.locator("span").count()).toBeLessThan(1000);
      await stopAndRunAnother(tab);
    }
    await tab.run(`${TEXT}loop: ${dialog(55)}j loop\n`, "Waiting");
    await stopAndRunAnother(tab);
  });

  it("ends by force a machine that no longer answers", async () => {
    const tab = await open();
    await tab.run("loop: j loop\n", "Running");
    const worker = await machineWorker(tab);
    const closed = worker.waitForEvent("close");
    const isDeaf = tab.page.waitForEvent("console", (message) => message.text() === "deaf");
    // It is as deaf while it replays a very long run to explain a fault.
    await worker.evaluate(() => {
      addEventListener("message", () => {
        console.log("deaf");
        for (;;);
      });
    });
    await isDeaf;
    await stopAndRunAnother(tab);
    await closed;
  });

  it("translates hot code to WebAssembly, and survives deep recursion", async () => {
    const tab = await open();
    const worker = await machineWorker(tab);
    await worker.evaluate(() => {
      self.instances = 0;
      WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
        construct: (target, args) => ++self.instances && new target(...args),
      });
    });
    const depth = `depth: beqz $a0, done\naddi $sp, $sp, -4\nsw $ra, 0($sp)\naddi $a0, $a0, -1\njal depth
      addi $t0, $t0, 1\nlw $ra, 0($sp)\naddi $sp, $sp, 4\ndone: jr $ra\n`;
    await tab.run(`main: li $a0, 1500000\njal depth\n${printInt("$t0")}${EXIT}${depth}`);
    expect(await tab.output()).toBe("1500000");
    // Two are the translator's own scaffolding.
    expect(await worker.evaluate(() => self.instances)).toBeGreaterThan(2);
    await tab.run(`main: li $a0, -1\njal depth\n${EXIT}${depth}`, "Stopped by a fault");
    expect(await tab.log.textContent()).toMatch(/stack/);
  });

  it("takes single keys, and the end of input", async () => {
    const tab = await open();
    const read = "li $a0, 0\nla $a1, s\nli $a2, 5\nli $v0, 14\nsyscall\n";
    await tab.run(`${TEXT}li $v0, 12\nsyscall\n${printInt("$v0")}${read}${read}${printInt("$v0")}`, "Waiting");
    await tab.input.press("a");
    await eventually(tab.output).toBe("a97");
    await tab.input.fill("hi");
    await tab.click("End input");
    await tab.until(/^Finished$/);
    expect(await tab.output()).toBe("a97hi0");
  });

  it("holds the program at each dialog, and gives it the answer", async () => {
    const tab = await open();
    const confirm = dialog(50) + printInt("$a0");
    const ask = `${dialog(51)}add $a0, $a0, $a1\n${printInt("$a0")}`;
    const printed = async () => (await tab.texts(".log .stdout")).join(" ");
    await tab.run(TEXT + dialog(55) + printInt("$zero") + confirm + confirm + confirm + ask + ask, "Waiting");
    expect([await tab.texts("dialog p"), await printed()]).toEqual([["Well?"], ""]);
    for (const [button, output] of [
      ["OK", "0"],
      ["Yes", "0 0"],
      ["No", "0 0 1"],
      ["Cancel", "0 0 1 2"],
      ["Cancel", "0 0 1 2 -2"],
    ]) {
      await tab.click(button);
      await eventually(printed).toBe(output);
    }
    await tab.field("Answer").fill("42");
    await tab.press("Enter");
    await eventually(printed).toBe("0 0 1 2 -2 42");
  });

  it("plays a note at its pitch", async () => {
    const beforeLoad = () => {
      window.played = [];
      OscillatorNode.prototype.start = new Proxy(OscillatorNode.prototype.start, {
        apply: (start, node, args) => window.played.push(node.frequency.value) && start.apply(node, args),
      });
    };
    const tab = await open({ beforeLoad });
    await tab.run("li $a0, 69\nli $a1, 30\nli $a3, 1\nli $v0, 33\nsyscall\nli $a0, 81\nli $v0, 31\nsyscall\n");
    expect(await tab.page.evaluate(() => window.played)).toEqual([440, 880]);
  });

  it("clears the character display and moves its cursor", async () => {
    const tab = await open();
    const send = (value) => `li $a0, ${value}\njal send\n`;
    const text = ["'x'", 12, "'a'", 0x00200107, "'b'"].map(send).join("");
    await tab.run(`main: ${text}${EXIT}send: lw $t0, 0xffff0008\nbeqz $t0, send\nsw $a0, 0xffff000c\njr $ra\n`);
    expect(await tab.output()).toBe("a\n  b");
  });

  it("draws on the bitmap, and shows the registers again at a pause", async () => {
    const tab = await open();
    await tab.click("Examples", "Gradient", "Run");
    await tab.until(/^Finished$/);
    expect(await pixel(tab, 63, 1)).toEqual([252, 0, 4]);
    expect(await tab.cell("$t0").count()).toBe(0);
    await tab.click("Run backwards");
    await eventually(() => pixel(tab, 63, 1)).toEqual([0, 0, 0]);
    expect(await tab.cell("$t0").count()).toBe(1);
  });

  it("plays Snake with the keyboard", async () => {
    const tab = await open();
    await tab.click("Examples", "Snake", "Run");
    await tab.page.locator("canvas:focus").waitFor();
    await tab.press("d");
    await tab.until(/^Finished$/);
    expect(await tab.output()).toMatch(/Game over/);
    expect(await pixel(tab, 30, 16)).toEqual([0x4c, 0xc3, 0x68]);
  });

  it("works the Digital Lab Sim", async () => {
    const tab = await open();
    await tab.click("Examples", "Keypad", "Run");
    await tab.until("Running");
    await tab.click("1", "7");
    await tab.field("Left digit: b c").waitFor();
    await tab.field("Right digit: a b c").waitFor();
  });

  it("reads the project's files, and offers those that the program writes", async () => {
    const tab = await open();
    await tab.addFile("in.txt", "copy");
    await tab.show("hello.s");
    const use = (name, flags, service) =>
      `la $a0, ${name}\nli $a1, ${flags}\nli $v0, 13\nsyscall\nmove $a0, $v0\nmove $a1, $gp\nli $a2, 4\nli $v0, ${service}\nsyscall\n`;
    await tab.run(`.data\ni: .asciiz "in.txt"\no: .asciiz "out.txt"\n.text\n${use("i", 0, 14)}${use("o", 1, 15)}`);
    expect(await tab.download("Download out.txt")).toEqual({ name: "out.txt", bytes: Buffer.from("copy") });
  });
});
