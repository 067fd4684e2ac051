// What the program prints, what went wrong with it, and the line for its input.

import { counted, type Diagnostic, hasErrors } from "@mipskit/diagnostics";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { download } from "../state/file-actions.ts";
import type { Runner } from "../state/runner.ts";
import { useWorkbench } from "../state/workbench.ts";
import { Explanation } from "./explanation.tsx";
import { sendKey, type } from "./keys.ts";
import { ProgramDialog } from "./program-dialog.tsx";
import { onScreen } from "./screen.ts";

const MAX_EXPLANATIONS = 20;
const MAX_FILES = 5;

function statusOf({ state, frame, loaded }: Runner): string {
  if (state.value === "building") return "Assembling";
  if (state.value === "running") return "Running";
  if (state.value === "waiting") return "Waiting for input";
  if (state.value !== "idle" || frame.value?.state === "ended") return frame.value?.reason ?? "";
  if (frame.value) return "Stopped";
  return loaded.value && !loaded.value.program ? "Could not be assembled" : "";
}

function Input(): JSX.Element {
  const { runner } = useWorkbench();
  const input = useRef<HTMLInputElement>(null);
  const { wantsKeys, dialog } = runner.frame.value ?? {};
  const isWanted = runner.state.value === "waiting" && !dialog;
  useEffect(() => {
    if (isWanted || (wantsKeys && !document.activeElement?.closest(".device"))) input.current?.focus();
  }, [isWanted, wantsKeys]);
  const submit = (event: Event): void => {
    event.preventDefault();
    if (!input.current) return;
    type(runner, `${input.current.value}\n`);
    input.current.value = "";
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
      <button type="button" class="quiet" onClick={() => type(runner, "")}>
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

/** Those of the run, or else of the text as it now stands, once a run has been tried. */
function useExplanations(): readonly Diagnostic[] {
  const { runner, diagnostics } = useWorkbench();
  const frame = runner.frame.value;
  const loaded = runner.loaded.value;
  if (frame)
    return [...(loaded?.diagnostics ?? []), ...frame.warnings].slice(0, MAX_EXPLANATIONS).concat(frame.fault ?? []);
  const found = loaded && !loaded.program ? (diagnostics.value ?? loaded.diagnostics) : [];
  return (hasErrors(found) ? found : []).slice(0, MAX_EXPLANATIONS);
}

export function Console(): JSX.Element {
  const { runner } = useWorkbench();
  const frame = runner.frame.value;
  const explanations = useExplanations();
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
  const isLive = runner.isLive.value;
  return (
    <section class="console" aria-label="Console">
      <div class="bar">
        <h2>Console</h2>
        <span role="status" class={`status ${frame?.fault ? "problem" : ""}`}>
          {statusOf(runner)}
        </span>
        <span class="push" />
        {isLive && frame && <WrittenFiles names={frame.writtenFiles} />}
        {frame && <span class="faint">{counted(frame.steps, "instruction")}</span>}
      </div>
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
        {!frame && explanations.length === 0 && (
          <p class="faint">Press Run, and what the program prints appears here. Press Step to go a line at a time.</p>
        )}
        <pre>
          {onScreen(frame?.console ?? []).map(({ kind, text }, index) => (
            <span key={index} class={kind}>
              {text}
            </span>
          ))}
        </pre>
        {explanations.map((diagnostic, index) => (
          <Explanation key={index} diagnostic={diagnostic} />
        ))}
      </div>
      {isLive && frame?.state !== "ended" && <Input />}
      {isLive && frame?.dialog && <ProgramDialog key={`${frame.steps} ${frame.dialog.text}`} dialog={frame.dialog} />}
    </section>
  );
}
