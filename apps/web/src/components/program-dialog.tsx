// A dialog syscall. It leaves the rest of the page in reach, so that Stop still works.

import { DIALOG_CANCEL } from "@mipskit/runtime";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useWorkbench } from "../state/workbench.ts";
import type { Dialog } from "../worker/protocol.ts";
import { type } from "./keys.ts";

export function ProgramDialog({ dialog: { kind, text } }: { readonly dialog: Dialog }): JSX.Element {
  const { runner } = useWorkbench();
  const input = useRef<HTMLInputElement>(null);
  const accept = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    const earlier = document.activeElement;
    (input.current ?? accept.current)?.focus();
    // Not back to the editor, where the rest of an answer would be taken for an edit.
    return () => void (earlier instanceof HTMLElement && !earlier.isContentEditable && earlier.focus());
  }, []);
  const answer = (line: string): void =>
    kind === "message" ? void runner.withRun((run) => run.dismissMessage()) : type(runner, `${line}\n`);
  const submit = (event: Event): void => {
    event.preventDefault();
    answer(input.current?.value ?? "yes");
  };
  return (
    <dialog
      open
      class="program-dialog"
      aria-label="The program's dialog"
      onKeyDown={({ key }) => key === "Escape" && answer(DIALOG_CANCEL)}
    >
      <form class="form" onSubmit={submit}>
        <p id="program-dialog-text">{text}</p>
        {kind === "ask" && <input ref={input} type="text" aria-label="Answer" aria-describedby="program-dialog-text" />}
        <div class="buttons">
          {kind !== "message" && (
            <button type="button" onClick={() => answer(DIALOG_CANCEL)}>
              Cancel
            </button>
          )}
          {kind === "confirm" && (
            <button type="button" onClick={() => answer("no")}>
              No
            </button>
          )}
          <button ref={accept} type="submit" class="primary" aria-describedby="program-dialog-text">
            {kind === "confirm" ? "Yes" : "OK"}
          </button>
        </div>
      </form>
    </dialog>
  );
}
