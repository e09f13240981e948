import { element } from "../dom.ts";
import type { Editor } from "./editor.ts";

/** How long a notice stays, in ms. */
const STAY = { plain: 2500, error: 9000 };

/** What lies over the picture: the file's mistakes for as long as it has them, and for a while what the server refused. */
export function notices(editor: Editor): HTMLElement {
  const messages = element("div", { className: "messages", role: "alert" });
  const toast = element("p", { className: "toast", role: "status", hidden: true, onclick: () => toast.hidden = true });
  let timer: ReturnType<typeof setTimeout> | undefined;
  editor.on(["status"], () => {
    messages.replaceChildren(
      ...editor.status.messages.map(({ level, text }) => element("pre", { className: level }, text)),
    );
  });
  editor.on(["notice"], () => {
    const { text, isError } = editor.notice!;
    Object.assign(toast, { hidden: false, textContent: text }).classList.toggle("error", isError);
    clearTimeout(timer);
    timer = setTimeout(() => toast.hidden = true, isError ? STAY.error : STAY.plain);
  });
  return element("div", { className: "notices" }, messages, toast);
}
