// Drives the built workbench in Chromium, from a plain static server or from `mips ui`.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type Server } from "node:http";
import { dirname, extname, join } from "node:path";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { mipsJs } from "./mips.ts";
import { describeWith } from "./tools.ts";

/** How long anything may take on a busy machine. Nothing waits this long unless it is failing. */
const PATIENCE = Number(process.env.WORKBENCH_PATIENCE ?? 60_000);
const SITE = join(dirname(mipsJs), "../../web/dist");
const SUB_PATH = "/courses/cs%20101/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };
const ARGS = ["gpu", "quic", "background-networking", "component-update", "sync"].map((name) => `--disable-${name}`);

export const EXIT = "li $v0, 10\nsyscall\n";
export const printInt = (register) => `move $a0, ${register}\nli $v0, 1\nsyscall\n`;
export const eventually = (read) => expect.poll(read, { timeout: PATIENCE, interval: 20 });

/** `mips ui`, for as long as the running test. */
export async function startUi(args, cwd, port = 0) {
  const child = spawn(process.execPath, [mipsJs, "ui", `--port=${port}`, ...args], { cwd });
  const exited = once(child, "exit");
  onTestFinished(() => void child.kill("SIGKILL"));
  const [line] = await Promise.race([once(child.stdout, "data"), exited]);
  const url = new URL(String(line).trim());
  const stop = (signal = "SIGINT") => child.kill(signal) && exited;
  return { url, token: url.searchParams.get("token"), stop };
}

/** It knows nothing of the workbench, and has it under a path. */
async function startStaticServer() {
  const server = createServer(async ({ url }, response) => {
    const name = url.startsWith(SUB_PATH) ? url.slice(SUB_PATH.length) || "index.html" : "missing";
    const body = await readFile(join(SITE, name)).catch(() => undefined);
    response.writeHead(body ? 200 : 404, { "Content-Type": TYPES[extname(name)] ?? "text/plain" }).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

/** One tab, as its user sees it. */
class Tab {
  constructor(page) {
    this.page = page;
    this.editor = page.getByRole("textbox", { name: /^Source of/ });
    this.log = page.getByRole("log");
    this.input = page.getByRole("textbox", { name: "Input", exact: true });
  }

  button = (name) => this.page.getByRole("button", { name, exact: true });
  field = (name) => this.page.getByLabel(name, { exact: true });
  choose = (name, label) => this.field(name).selectOption({ label });
  show = (name) => this.page.getByRole("tab", { name, exact: true }).click();
  texts = (selector) => this.page.locator(selector).allTextContents();
  source = async () => (await this.texts(".cm-line")).join("\n");
  output = () => this.log.locator("pre").textContent();
  status = () => this.page.getByRole("status").textContent();
  notices = async () => (await this.texts(".notice span")).join("\n");
  projects = () => this.field("Project").locator("option").allTextContents();
  files = () => this.page.getByRole("tablist", { name: "Files" }).getByRole("tab").allTextContents();
  nextLine = async () => (await this.texts(".cm-line.next-line"))[0]?.trim();
  steps = async () => Number((await this.texts(".console .bar > .faint"))[0]?.replace(/\D/g, ""));
  /** A register, or the word at an address. */
  cell = (name) => this.page.locator(`button[aria-label^="${name}: "]`);
  value = (name) => this.cell(name).textContent();
  until = (status) => eventually(this.status).toMatch(status);

  async click(...names) {
    for (const name of names) await this.button(name).click();
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async write(text) {
    await this.editor.press("Control+a");
    await this.page.keyboard.insertText(text);
  }

  async append(text) {
    await this.editor.press("Control+End");
    await this.page.keyboard.insertText(text);
  }

  async run(text, status = /^Finished$/) {
    await this.write(text);
    await this.click("Run");
    await this.until(status);
  }

  /** Presses a button that moves the program, and waits for it to come to a line. */
  async move(name, line) {
    await this.click(name);
    await eventually(this.nextLine).toBe(line);
  }

  async answer(line) {
    await this.until("Waiting for input");
    await this.input.fill(line);
    await this.input.press("Enter");
  }

  toggleBreakpoint(line) {
    return this.page.locator(".cm-lineNumbers").getByText(String(line), { exact: true }).first().click();
  }

  async edit(name, text) {
    await this.cell(name).click();
    await this.field(`New value of ${name}`).fill(text);
    await this.press("Enter");
  }

  async inSettings(change) {
    await this.click("Settings");
    await change();
    await this.press("Escape");
  }

  async addFile(name, text) {
    await this.click("New file");
    await this.field("Name").fill(name);
    await this.click("Create");
    await this.field(`Source of ${name}`).waitFor();
    await this.write(text);
  }

  async download(...buttons) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.click(...buttons)]);
    return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
  }

  async reload() {
    await this.page.reload();
    await this.editor.waitFor();
  }

  /** Another tab of the same browser. */
  another(url = this.page.url()) {
    return openTab(this.page.context(), url);
  }
}

async function openTab(context, url) {
  const tab = new Tab(await context.newPage());
  await tab.page.goto(String(url));
  await tab.editor.waitFor();
  return tab;
}

/** A fresh profile. The test fails if a page throws, or asks for anything from outside its own folder. */
async function newProfile(browser, home, { colorScheme, beforeLoad }) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, colorScheme });
  const troubles = [];
  context.setDefaultTimeout(PATIENCE);
  context.on("weberror", (error) => troubles.push(error.error().stack));
  context.on("console", (message) => /Content Security Policy/.test(message.text()) && troubles.push(message.text()));
  context.on("request", (request) => request.url().startsWith(home) || troubles.push(request.url()));
  onTestFinished(async () => {
    await context.close();
    expect(troubles).toEqual([]);
  });
  if (beforeLoad) await context.addInitScript(beforeLoad);
  return context;
}

/** `body` gets a function that opens the workbench: at `url`, or else on the static server, with a `fragment`. */
export function describeWorkbench(title, body) {
  describeWith(["chromium"], title, () => {
    let browser: Browser;
    let server: Server;
    beforeAll(async () => {
      const executablePath = execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
      [browser, server] = await Promise.all([chromium.launch({ executablePath, args: ARGS }), startStaticServer()]);
    });
    afterAll(async () => {
      await browser?.close();
      server?.close();
    });
    body(async ({ url, fragment = "", ...options } = {}) => {
      const home = url ? `${url.origin}/` : `http://127.0.0.1:${server.address().port}${SUB_PATH}`;
      return openTab(await newProfile(browser, home, options), url ?? home + fragment);
    });
  });
}
