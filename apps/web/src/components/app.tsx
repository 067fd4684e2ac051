// The page: a toolbar, the editor over the console, and the inspector beside them once it is wanted.

import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Editor } from "../editor/editor.ts";
import { Inspector } from "../panels/inspector.tsx";
import { isModified } from "../state/disk-files.ts";
import { useWorkbench } from "../state/workbench.ts";
import { Console } from "./console.tsx";
import { Notices, QuestionDialog } from "./prompts.tsx";
import { Splitter } from "./splitter.tsx";
import { Tabs } from "./tabs.tsx";
import { Toolbar } from "./toolbar.tsx";

function Files(): JSX.Element {
  const workbench = useWorkbench();
  const { projects, actions, disk, view } = workbench;
  const host = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const editor = host.current && new Editor(workbench, host.current);
    return () => editor?.destroy();
  }, [workbench]);
  const { files } = projects.current.value;
  const titleOf = (name: string): string => {
    const file = files.find((each) => each.name === name);
    if (file && isModified(file)) return `${name} (unsaved)`;
    return disk.isOpen.value && !file?.disk ? `${name} (not on disk)` : name;
  };
  return (
    <section class="files" aria-label="Editor">
      <div class="bar">
        <Tabs
          label="Files"
          names={files.map(({ name }) => name)}
          chosen={projects.file.value.name}
          titleOf={titleOf}
          onChoose={(name) => projects.openFile(name)}
        />
        <button type="button" class="quiet" aria-label="New file" title="New file" onClick={() => actions.newFile()}>
          +
        </button>
        <span class="push" />
        {files.some((file) => file.disk) && (
          <button type="button" aria-disabled={!files.some(isModified)} title="Control+S" onClick={() => disk.save()}>
            Save
          </button>
        )}
        <button type="button" aria-pressed={view.showsInspector.value} onClick={() => view.toggleInspector()}>
          Inspector
        </button>
      </div>
      <div class="editor" ref={host} />
    </section>
  );
}

export function App(): JSX.Element {
  const { view } = useWorkbench();
  return (
    <>
      <Toolbar />
      <Notices />
      <main>
        <div class="work">
          <Files />
          <Splitter label="Height of the console" property="--console-height" axis="y" initial={210} />
          <Console />
        </div>
        {view.showsInspector.value && (
          <Splitter label="Width of the inspector" property="--inspector-width" axis="x" initial={580} />
        )}
        {view.showsInspector.value && <Inspector />}
      </main>
      <QuestionDialog />
    </>
  );
}
