import { copyOnClick } from "../client/copy.js";
import { fetchText, findElement } from "../client/page.js";
import { showDrafts } from "./draft-list.js";
import { createCompletion } from "./completion.js";
import { createEditor } from "./editor.js";
import { limitsFor } from "./limits.js";
import { API, type Api } from "./protocol.js";
import { createRunner } from "./runner.js";
import { startSession } from "./session.js";

const TYPING_PAUSE = 400;
const DRAFT_HASH = "#draft=";

export function startPlayground(): void {
  const workbench = findElement(".workbench", HTMLElement);
  const chooser = findElement("select", HTMLSelectElement, workbench);
  const button = (name: string) => findElement(`[data-${name}]`, HTMLElement, workbench);
  let completion: Promise<ReturnType<typeof createCompletion> | undefined> | undefined;
  let pause: number | undefined;

  const loadCompletion = () =>
    (completion ??= fetchText(API)
      .then((json) => createCompletion(JSON.parse(json) as Api))
      .catch(() => (completion = undefined)));

  const editor = createEditor(findElement(".editor", HTMLElement, workbench), {
    complete: async (context) => (await loadCompletion())?.(context) ?? null,
    onEdit() {
      const choice = session.edit(editor.code());
      if (chooser.value !== choice) showChoice(choice);
      clearTimeout(pause);
      pause = window.setTimeout(saveAndRun, TYPING_PAUSE);
    },
    onSubmit() {
      if (pause !== undefined) saveAndRun();
      void runner.focus();
    },
  });

  const runner = createRunner(findElement(".stage", HTMLElement), (status, fault) => {
    findElement(".editor-foot [role=status]", HTMLElement, workbench).textContent = status;
    const place = fault?.line ? `Line ${fault.line}: ` : "";
    findElement(".fault", HTMLElement, workbench).textContent = fault ? place + fault.message : "";
    editor.markLine(fault?.line);
  });

  function showChoice(choice: string | undefined): void {
    showDrafts(chooser, choice);
    button("delete").hidden = !chooser.value.startsWith(DRAFT_HASH);
  }

  async function deleteShownDraft(): Promise<void> {
    await session.remove(chooser.value.slice(DRAFT_HASH.length));
    showNotes("The draft is deleted. Undo brings its code back.");
    chooser.focus();
  }

  function showNotes(problem?: string): void {
    const notes = findElement(".notes", HTMLElement, workbench);
    const unsaved = session.isStored()
      ? []
      : "This browser did not store your draft. Copy the link to keep it, or delete other drafts to make room.";
    const text = [problem ?? [], unsaved, limitsFor(editor.code())].flat().join(" ");
    // Setting the same text again would make a screen reader repeat it.
    if (notes.textContent !== text) notes.textContent = text;
  }

  function run(problem?: string): void {
    clearTimeout(pause);
    pause = undefined;
    showNotes(problem);
    void runner.run(editor.code());
  }

  async function link(): Promise<string | undefined> {
    const href = await session.link();
    if (!href) showNotes("This code is too long for a link. To share it, copy its text.");
    return href;
  }

  function saveAndRun(): void {
    if (pause !== undefined) void link();
    run();
  }

  const session = startSession(({ code, choice }, problem) => {
    editor.open(code);
    showChoice(choice);
    run(problem && `${problem} The code here is not the link's.`);
  });

  chooser.addEventListener("change", () => void session.go(chooser.value));
  button("delete").addEventListener("click", () => void deleteShownDraft());
  button("undo").addEventListener("click", () => editor.undo());
  button("redo").addEventListener("click", () => editor.redo());
  button("run").addEventListener("click", () => {
    saveAndRun();
    void runner.focus();
  });
  copyOnClick(button("share"), link);
  void loadCompletion();
}
