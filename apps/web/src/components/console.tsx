// What the program prints, what went wrong with it, and the line for its input.

import { counted, type Diagnostic } from "@mipskit/diagnostics";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { download } from "../state/file-actions.ts";
import { useWorkbench, type Workbench } from "../state/workbench.ts";
import { Explanation } from "./explanation.tsx";
import { sendKey, type } from "./keys.ts";
import { ProgramDialog } from "./program-dialog.tsx";

const MAX_EXPLANATIONS = 20;
const MAX_FILES = 5;

function statusOf({ runner: { state, frame }, mistakes }: Workbench): string {
  if (state.value === "building") return "Assembling";
  if (state.value === "running") return "Running";
  if (state.value === "waiting") return "Waiting for input";
  if (state.value !== "idle" || frame.value?.state === "ended") return frame.value?.reason ?? "";
  if (frame.value) return "Stopped";
  return mistakes.listed.value.length > 0 ? "Could not be assembled" : "";
}

function Input(): JSX.Element {
  const { runner } = useWorkbench();
  const input = useRef<HTMLInputElement>(null);
  const { wantsKeys, dialog } = runner.frame.value ?? {};
  const isWanted = runner.state.value === "waiting" && !dialog;
  useEffect(() => {
    if (isWanted || (wantsKeys && !document.activeElement?.closest(".device"))) input.current?.focus();
  }, [isWanted, wantsKeys]);
  const send = (ending: string): void => {
    const text = (input.current?.value ?? "") + ending;
    if (text) type(runner, text);
    input.current?.form?.reset();
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    send("\n");
  };
  const end = (): void => {
    send("");
    type(runner, "");
  };
  return (
    <form class={`bar input ${isWanted ? "wanted" : ""}`} onSubmit={submit}>
      <input
        ref={input}
        type="text"
        aria-label="Input"
        placeholder={
          wantsKeys ? "Each key typed here goes straight to the program" : "Type a line of input, and press Enter"
        }
        autocomplete="off"
        spellcheck={false}
        onKeyDown={(event) => wantsKeys && sendKey(runner, event)}
      />
      <button type="button" class="quiet" onClick={end}>
        End input
      </button>
    </form>
  );
}

function WrittenFiles({ names }: { readonly names: readonly string[] }): JSX.Element {
  const { runner } = useWorkbench();
  const save = async (name: string): Promise<void> => download(name, (await runner.writtenFile(name)) ?? "");
  return (
    <>
      {names.slice(0, MAX_FILES).map((name) => (
        <button key={name} type="button" class="link" onClick={() => save(name)}>
          Download {name}
        </button>
      ))}
    </>
  );
}

function Explanations({ of }: { readonly of: readonly Diagnostic[] }): JSX.Element {
  return (
    <>
      {of.slice(0, MAX_EXPLANATIONS).map((diagnostic, index) => (
        <Explanation key={index} diagnostic={diagnostic} />
      ))}
      {of.length > MAX_EXPLANATIONS && <p class="faint">and {of.length - MAX_EXPLANATIONS} more</p>}
    </>
  );
}

function Heading(): JSX.Element {
  const workbench = useWorkbench();
  const { runner } = workbench;
  const frame = runner.frame.value;
  return (
    <div class="bar">
      <h2>Console</h2>
      <span role="status" class={`status ${frame?.fault ? "problem" : ""}`}>
        {statusOf(workbench)}
      </span>
      <span class="push" />
      {runner.isLive.value && frame && <WrittenFiles names={frame.writtenFiles} />}
      {frame && <span class="faint">{counted(frame.steps, "instruction")}</span>}
    </div>
  );
}

function Log(): JSX.Element {
  const { runner, mistakes } = useWorkbench();
  const frame = runner.frame.value;
  const ofBuild = frame ? (runner.loaded.value?.diagnostics ?? []) : mistakes.listed.value;
  const log = useRef<HTMLDivElement>(null);
  const isAtEnd = useRef(true);
  useLayoutEffect(() => {
    if (!frame) isAtEnd.current = true;
    if (frame?.fault) log.current?.lastElementChild?.scrollIntoView({ block: "start" });
    else if (isAtEnd.current) log.current?.scrollTo({ top: frame ? log.current.scrollHeight : 0 });
  }, [frame]);
  const noteScroll = ({ scrollTop, clientHeight, scrollHeight }: HTMLElement): void => {
    isAtEnd.current = scrollTop + clientHeight >= scrollHeight - 30;
  };
  return (
    <div
      class="log"
      ref={log}
      role="log"
      aria-label="Output"
      aria-live={runner.state.value === "running" ? "off" : "polite"}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so a keyboard must be able to reach it
      tabIndex={0}
      onScroll={({ currentTarget }) => noteScroll(currentTarget)}
    >
      {!frame && ofBuild.length === 0 && runner.state.value === "idle" && (
        <p class="faint">Press Run, and what the program prints appears here. Press Step to go a line at a time.</p>
      )}
      <Explanations of={ofBuild} />
      <pre>
        {frame?.console.map(({ kind, text }, index) => (
          <span key={index} class={kind}>
            {text}
          </span>
        ))}
      </pre>
      <Explanations of={frame?.warnings ?? []} />
      {frame?.fault && <Explanation diagnostic={frame.fault} />}
    </div>
  );
}

export function Console(): JSX.Element {
  const { runner } = useWorkbench();
  const frame = runner.frame.value;
  const isLive = runner.isLive.value;
  return (
    <section class="console" aria-label="Console">
      <Heading />
      <Log />
      {isLive && frame?.state !== "ended" && <Input />}
      {isLive && frame?.dialog && <ProgramDialog key={`${frame.steps} ${frame.dialog.text}`} dialog={frame.dialog} />}
    </section>
  );
}
