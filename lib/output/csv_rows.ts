import { rounded } from "../base/numbers.ts";
import { NUMBER_FIELDS } from "../scene/actor_state.ts";
import type { Moment, Scene } from "../scene/scene.ts";
import type { TraceEvent } from "../scene/trace_event.ts";

/** Text stays text: a spreadsheet would run what begins like a formula, so an apostrophe goes before it. */
function csvCell(value: number | string | boolean | undefined): string {
  if (typeof value !== "string") return String(typeof value === "number" ? rounded(value) : value ?? "");
  const safe = /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

const csvRow = (cells: Parameters<typeof csvCell>[0][]): string => `${cells.map(csvCell).join()}\n`;

function csvFields({ actors }: Scene): string[] {
  const named = new Set(actors.flatMap(({ declared }) => declared.ownFields));
  return ["parent", ...NUMBER_FIELDS, "visible", "sprite", "facing", "flip", ...named];
}

const CAMERA_COLUMNS = ["camera.x", "camera.y", "camera.zoom"];

const csvEvent = (event: TraceEvent): string => `${event.type}:${event.type === "label" ? event.name : event.behavior}`;

/** The line before the first frame of a CSV trace. */
export function csvHeader(scene: Scene): string {
  return csvRow(["frame", "time", "id", ...csvFields(scene), ...scene.camera ? CAMERA_COLUMNS : [], "events"]);
}

/** CSV, with one row for each actor in each frame. */
export function csvRows(scene: Scene): (frame: number, moment: Moment) => Uint8Array {
  const fields = csvFields(scene);
  return (frame, { time, camera, states }) => {
    // A label that is no actor's goes on the first row.
    const byActor = Map.groupBy(
      scene.eventsIn(frame),
      ({ type, actor }) => actor ?? (type === "label" ? scene.actors[0]?.id : undefined),
    );
    const view = camera ? [camera.x, camera.y, camera.zoom] : [];
    const rows = states.map((state) => {
      const happened = byActor.get(state.actor.id)?.map(csvEvent).join(" ");
      return csvRow([frame, time, state.actor.id, ...fields.map((name) => state.field(name)), ...view, happened]);
    });
    return new TextEncoder().encode(rows.join(""));
  };
}
