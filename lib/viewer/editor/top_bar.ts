import { counted } from "../../base/numbers.ts";
import { iconButton } from "../controls.ts";
import { element } from "../dom.ts";
import { request } from "./connection.ts";
import type { Editor } from "./editor.ts";

const ICONS = {
  undo: "M6 2v3h4a4.5 4.5 0 0 1 0 9H5v-2h5a2.5 2.5 0 0 0 0-5H6v3L1 6z",
  redo: "M10 2v3H6a4.5 4.5 0 0 0 0 9h5v-2H6a2.5 2.5 0 0 1 0-5h4v3l5-4z",
};

const GOLDEN = {
  none: ["No golden", ""],
  old: ["Golden in format 1", ""],
  stale: ["Changed since the golden", "changed"],
  current: ["Golden is up to date", "good"],
};

/** The list of scenarios. It is asked for again whenever the page is returned to. */
function fileList(file: string, files: string[]): HTMLElement {
  const select = element("select", { className: "files", ariaLabel: "Scenario" });
  const fill = (all: string[]) =>
    select.replaceChildren(...all.map((each) => new Option(each, each, false, each === file)));
  select.onchange = () => location.search = String(new URLSearchParams({ file: select.value }));
  addEventListener("focus", () => request("scenarios").then((response) => response.json()).then(fill, () => {}));
  fill(files);
  return select;
}

/** The top of the page: which scenario this is, how its checks stand, undo, and the button that records its golden. */
export function topBar(editor: Editor, files: string[], onRecord: () => Promise<void>): HTMLElement {
  const { connection } = editor;
  const [undo, redo] = (["undo", "redo"] as const).map((way, i) =>
    iconButton(
      ICONS[way],
      i ? "Redo" : "Undo",
      i ? "Ctrl+Shift+Z" : "Ctrl+Z",
      () => editor.attempt(() => connection.post(way)),
    )
  );
  addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y") || editor.isDragging) return;
    event.preventDefault();
    (key === "y" || event.shiftKey ? redo : undo).click();
  });
  const [readOnly, expectations, golden] = [0, 1, 2].map(() => element("span", { className: "chip", hidden: true }));
  const record = element("button", { className: "record", hidden: true }, "Record golden");
  record.onclick = async () => {
    record.disabled = true;
    await editor.attempt(async () => {
      await connection.post("record");
      editor.notify("The golden is recorded.");
      await Promise.all([editor.refreshChecks(), onRecord()]);
    });
    record.disabled = false;
  };
  const show = (chip: HTMLElement, text?: string, kind = "") =>
    Object.assign(chip, { hidden: !text, textContent: text, className: `chip ${kind}` });
  editor.on(["status", "checks"], () => {
    const { status } = editor;
    // They are those of the last good version.
    const checks = status.messages.some(({ level }) => level === "error") ? undefined : editor.checks;
    const [total, failed] = [checks?.expectations, checks?.failures.length ?? 0];
    [undo.disabled, redo.disabled] = [!status.canUndo, !status.canRedo];
    undo.hidden = redo.hidden = Boolean(status.readOnly);
    show(readOnly, status.readOnly);
    show(
      expectations,
      total ? `${total - failed} of ${counted(total, "expectation")} met` : "",
      failed ? "bad" : "good",
    );
    show(golden, ...checks?.golden ? GOLDEN[checks.golden] : []);
    record.hidden = !checks?.golden;
  });
  return element(
    "header",
    {},
    element("h1", {}, "Flipbook"),
    fileList(connection.file, files),
    undo,
    redo,
    readOnly,
    element("span", { className: "gap" }),
    expectations,
    golden,
    record,
  );
}
