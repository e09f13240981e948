// The script of `flipbook view`'s page.
import { toggle } from "../controls.ts";
import { element } from "../dom.ts";
import { listenForKeys } from "../shortcuts.ts";
import { transport } from "../transport.ts";
import { zoomControls } from "../viewport.ts";
import { Connection, request } from "./connection.ts";
import { Editor } from "./editor.ts";
import { Inspector } from "./inspector.ts";
import { loopControls, navigationKeys } from "./navigation.ts";
import { notices } from "./notices.ts";
import { StagePane } from "./stage_pane.ts";
import { TimelinePane } from "./timeline_pane.ts";
import { topBar } from "./top_bar.ts";

const files: string[] = await (await request("scenarios")).json();
const file = files.find((each) => each === new URLSearchParams(location.search).get("file")) ?? files[0];
const editor = new Editor(new Connection(file));
const choice = { paths: false, boxes: false, trails: false };
const [stageSlot, zoomSlot] = [element("div", { className: "slot" }), element("div")];
let pane: StagePane | undefined;
let paneKeys = new AbortController();

/** A stage of another size needs a pane of its own. */
function showScene(): void {
  const { width, height } = editor.shown!.reel.scene;
  if (pane?.viewport.size.width !== width || pane.viewport.size.height !== height) {
    pane = new StagePane(editor, choice, { width, height });
    const zoom = zoomControls(pane.viewport);
    stageSlot.replaceChildren(pane.element);
    zoomSlot.replaceChildren(zoom.element);
    paneKeys.abort();
    listenForKeys(zoom.shortcuts, (paneKeys = new AbortController()).signal);
  }
  pane.draw();
}

const guideToggle = (label: string, name: keyof typeof choice) =>
  toggle(label, label[0], false, (isOn) => {
    choice[name] = isOn;
    pane?.draw();
  });
const toggles = {
  p: guideToggle("Paths", "paths"),
  b: guideToggle("Boxes", "boxes"),
  t: guideToggle("Trails", "trails"),
  g: toggle("Ghost", "G", false, (isOn) => editor.attempt(() => editor.showGhost(isOn))),
};
const [timeline, playing, looping] = [new TimelinePane(editor), transport(editor.playhead), loopControls(editor)];

document.title = `${file} · Flipbook`;
document.body.append(
  topBar(editor, files, () => editor.showGhost(toggles.g.ariaPressed === "true")),
  element("main", {}, stageSlot, notices(editor)),
  new Inspector(editor).element,
  element("div", { className: "tools" }, playing.element, looping.element, ...Object.values(toggles), zoomSlot),
  timeline.element,
);
// A button that is clicked takes no focus, or Space and the arrows would be its own from then on.
addEventListener("mousedown", (event) => (event.target as Element).closest("button") && event.preventDefault());
listenForKeys({
  ...playing.shortcuts,
  ...looping.shortcuts,
  ...navigationKeys(editor, (factor) => timeline.zoomBy(factor)),
  ...Object.fromEntries(Object.entries(toggles).map(([key, button]) => [key, () => button.click()])),
});
editor.on(["scene"], showScene);
editor.on(["selection", "ghost", "status"], () => pane?.draw());
editor.playhead.addEventListener("change", () => pane?.draw());
if (!matchMedia("(prefers-reduced-motion)").matches) editor.playhead.play();
editor.connection.listen(() => editor.refresh(), ({ message }) => editor.notify(message, true));
