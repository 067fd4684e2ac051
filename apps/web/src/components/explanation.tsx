// A diagnostic in full. Each place in it leads to its line.

import { counted, type Diagnostic, type Frame, place } from "@mipskit/diagnostics";
import type { JSX } from "preact";
import type { Destination } from "../state/view.ts";
import { useWorkbench } from "../state/workbench.ts";
import { Prose } from "./prose.tsx";

export function PlaceLink({ to }: { readonly to: Destination & { readonly line: number } }): JSX.Element {
  const workbench = useWorkbench();
  return (
    <button type="button" class="link" onClick={() => workbench.goTo(to)}>
      {place(to)}
    </button>
  );
}

function Call({ frame, isInnermost }: { readonly frame: Frame; readonly isInnermost: boolean }): JSX.Element {
  const [, file, line] = /^(.*):(\d+)$/s.exec(frame.place) ?? [];
  return (
    <li>
      {frame.omitted ? `… ${counted(frame.omitted, "more call")}, ` : ""}
      {isInnermost ? "in " : "called from "}
      <code>{frame.function}</code> at {file ? <PlaceLink to={{ file, line: Number(line) }} /> : frame.place}
      {frame.repeats ? `, ${counted(frame.repeats, "time")}` : ""}
    </li>
  );
}

/** Where the sentence names its own place, that is the link. */
function Note({ message, location }: NonNullable<Diagnostic["notes"]>[number]): JSX.Element {
  if (!location) return <Prose text={message} />;
  const parts = message.split(place(location));
  const index = parts.findIndex((part, at) => at > 0 && !/^\d/.test(part));
  const join = (some: string[]): string => some.join(place(location));
  return (
    <>
      <Prose text={index < 0 ? `${message} ` : join(parts.slice(0, index))} />
      <PlaceLink to={location} />
      {index > 0 && <Prose text={join(parts.slice(index))} />}
    </>
  );
}

export function Explanation({ diagnostic }: { readonly diagnostic: Diagnostic }): JSX.Element {
  const { severity, message, location, notes = [], help, backtrace = [] } = diagnostic;
  return (
    <div class={`explanation ${severity}`}>
      <p>
        <b>{severity === "error" ? "Error" : "Warning"}</b> {location && <PlaceLink to={location} />}{" "}
        <Prose text={message} />
      </p>
      {notes.map((note) => (
        <p key={note}>
          <Note {...note} />
        </p>
      ))}
      {help && (
        <p>
          <b>Help</b> <Prose text={help} />
        </p>
      )}
      {backtrace.length > 0 && (
        <ol aria-label="Backtrace">
          {backtrace.map((frame, depth) => (
            <Call key={frame} frame={frame} isInnermost={depth === 0} />
          ))}
        </ol>
      )}
    </div>
  );
}
