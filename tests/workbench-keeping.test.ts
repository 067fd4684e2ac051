// The workbench never loses work: the browser's store, files, links, and the disk under `mips ui`.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { folderWith, mips } from "./support/mips.ts";
import { describeWorkbench, eventually, printInt, startUi } from "./support/workbench.ts";

async function linkOf(tab) {
  await tab.click("File", "Share as a link…");
  const link = await tab.field("Link").inputValue();
  await tab.click("Cancel");
  return link;
}

function drop({ page }, name, text) {
  return page.evaluate(
    (file) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([file.text], file.name));
      document.querySelector(".cm-content").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    },
    { name, text },
  );
}

describeWorkbench("keeping work in the browser", (open) => {
  it("finds the text, the breakpoints and the open file after a reload", async () => {
    const tab = await open();
    await tab.write("nop\nli $t0, 1\n");
    await tab.toggleBreakpoint(2);
    await tab.editor.press("Control+Home");
    await tab.press("Enter");
    await tab.addFile("notes.txt", "later");
    await tab.reload();
    expect(await tab.source()).toBe("later");
    await tab.move("Run", "li $t0, 1");
    expect(await tab.source()).toBe("\nnop\nli $t0, 1\n");
  });

  it("keeps the edits of two tabs to one project, even if one deletes it", async () => {
    const first = await open();
    await first.write("# one");
    const second = await first.another();
    await second.append(" two");
    await eventually(first.source).toBe("# one two");
    await first.append(" three");
    await eventually(second.source).toBe("# one two three");
    await first.click("File", "Delete project…", "Delete");
    await second.append(" four");
    await second.reload();
    expect(await second.source()).toBe("# one two three four");
  });

  it("reports a full store, and saves once there is room", async () => {
    const tab = await open();
    await tab.write(`#${"x".repeat(2000)}`);
    await tab.click("Examples", "Sort");
    await tab.page.evaluate(() => {
      for (let size = 1 << 22; size >= 1; size /= 2)
        try {
          localStorage.setItem(`filler ${size}`, "x".repeat(size));
        } catch {}
    });
    await tab.write("# precious");
    await eventually(tab.notices).toMatch(/storage is full/);
    await tab.choose("Project", "Hello");
    await tab.click("File", "Delete project…", "Delete");
    await eventually(tab.notices).toBe("");
    await tab.reload();
    expect(await tab.source()).toBe("# precious");
  });

  it("works where storage is forbidden, and says so once", async () => {
    const beforeLoad = () => {
      const get = () => {
        throw new DOMException("denied", "SecurityError");
      };
      for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get });
    };
    const tab = await open({ beforeLoad });
    await tab.write("nop");
    await eventually(tab.notices).toMatch(/does not let the page store/);
    await tab.click("Dismiss");
    await tab.run(printInt("$zero"));
    expect(await tab.notices()).toBe("");
  });

  it("reports a damaged entry, and leaves it alone", async () => {
    const tab = await open();
    await tab.page.evaluate(() => localStorage.setItem("mipskit.project.a", '{"version":1,"na'));
    await tab.reload();
    expect(await tab.notices()).toMatch(/damaged/);
    await tab.write("nop");
    expect(await tab.page.evaluate(() => localStorage["mipskit.project.a"])).toBe('{"version":1,"na');
  });

  it("opens and downloads files, and an executable that the command runs", async () => {
    const tab = await open();
    const text = '.data\ns: .asciiz "é"\n.text\nla $a0, s\nli $v0, 4\nsyscall\n';
    const folder = folderWith({
      "a.asm": Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
      "b.s": readFileSync(process.execPath).subarray(0, 4096),
    });
    const [chooser] = await Promise.all([
      tab.page.waitForEvent("filechooser"),
      tab.click("File", "Open files as a project…"),
    ]);
    await chooser.setFiles([join(folder, "a.asm"), join(folder, "b.s")]);
    await eventually(tab.source).toBe(text);
    expect(await tab.notices()).toMatch(/^b\.s was not opened/);
    expect(await tab.download("File", "Download file")).toEqual({ name: "a.asm", bytes: Buffer.from(text) });
    const { name, bytes } = await tab.download("File", "Download ELF executable");
    writeFileSync(join(folder, name), bytes);
    expect(mips(["run", "a.elf"], { cwd: folder })).toEqual({ status: 0, stdout: "é", stderr: "" });
  });

  it("opens a dropped file apart, and withdraws a question about the project that was open", async () => {
    const tab = await open();
    await tab.write("# mine");
    await tab.click("File", "Delete project…");
    await drop(tab, "hello.s", "# dropped");
    await eventually(tab.source).toBe("# dropped");
    expect(await tab.page.getByRole("dialog").count()).toBe(0);
    await tab.choose("Project", "Hello");
    await eventually(tab.source).toBe("# mine");
  });

  it("opens a link beside saved work, and does not run it", async () => {
    const tab = await open();
    await tab.write(printInt("$zero"));
    const link = await linkOf(tab);
    await tab.write("# mine");
    const other = await tab.another(link);
    expect([await other.source(), await other.status()]).toEqual([printInt("$zero"), ""]);
    await other.write("# my answer");
    await eventually(() => other.page.url()).not.toContain("#");
    await other.reload();
    expect([await other.source(), await other.projects()]).toEqual(["# my answer", ["Hello", "Shared: Hello"]]);
    expect(await tab.source()).toBe("# mine");
    const damaged = await tab.another(link.slice(0, -8));
    expect(await damaged.notices()).toMatch(/link is damaged/);
  });
});

describeWorkbench("keeping work under mips ui", (open) => {
  async function openFiles(files) {
    const folder = folderWith(files);
    const server = await startUi(Object.keys(files), folder);
    const path = join(folder, Object.keys(files)[0]);
    return { server, folder, path, tab: await open(server), onDisk: () => readFileSync(path, "latin1") };
  }

  it("keeps unsaved edits across a reload, and saves them in the file's own form", async () => {
    const { tab, server, onDisk } = await openFiles({ "a.s": Buffer.from("# caf\xe9\r\n", "latin1"), "b.s": "" });
    await tab.append("nop\n");
    await tab.reload();
    expect([await tab.source(), await tab.files()]).toEqual(["# café\nnop\n", ["a.s (unsaved)", "b.s"]]);
    expect(onDisk()).toBe("# caf\xe9\r\n");
    await tab.press("Control+s");
    await eventually(tab.files).toEqual(["a.s", "b.s"]);
    expect(onDisk()).toBe("# caf\xe9\r\nnop\r\n");
    await tab.addFile("c.s", "nop");
    expect(await tab.files()).toContain("c.s (not on disk)");
    expect(await linkOf(tab)).not.toContain(server.token);
  });

  it("asks before it overwrites another editor's changes, and can take them instead", async () => {
    const { tab, path, onDisk } = await openFiles({ "a.s": "# first" });
    await tab.write("# mine");
    writeFileSync(path, "# theirs");
    await tab.click("Save", "Cancel");
    expect([onDisk(), await tab.source()]).toEqual(["# theirs", "# mine"]);
    await tab.click("Save", "Overwrite");
    await eventually(tab.files).toEqual(["a.s"]);
    expect(onDisk()).toBe("# mine");
    await tab.write("# mine again");
    writeFileSync(path, "# theirs again");
    await tab.click("File", "Reload from disk", "Reload");
    await eventually(tab.source).toBe("# theirs again");
  });

  it("on coming back to the page, takes in changes only to files that were not edited", async () => {
    const { tab, folder } = await openFiles({ "a.s": "# a", "b.s": "# b" });
    await tab.write("# mine");
    await tab.show("b.s");
    for (const name of ["a.s", "b.s"]) writeFileSync(join(folder, name), "# theirs");
    await tab.page.evaluate(() => dispatchEvent(new Event("focus")));
    await eventually(tab.source).toBe("# theirs");
    await tab.show("a.s (unsaved)");
    await eventually(tab.source).toBe("# mine");
  });

  it("says when the server has stopped, and saves the edits through the next one", async () => {
    const { tab, server, folder, onDisk } = await openFiles({ "a.s": "# first" });
    await tab.write("# mine");
    await server.stop();
    await tab.click("Save");
    await eventually(tab.notices).toMatch(/a\.s was not saved: mips ui does not answer/);
    const { url } = await startUi(["a.s"], folder, server.url.port);
    await (await tab.another(url)).click("Save");
    await eventually(onDisk).toBe("# mine");
  });
});
