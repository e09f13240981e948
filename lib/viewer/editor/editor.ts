import type { Point } from "../../geometry/point.ts";
import type { SceneActor } from "../../scene/actor.ts";
import { Playhead } from "../playhead.ts";
import type { Checks, Drag, Lines, Outline, Playable, Snapshot, Status } from "../protocol.ts";
import type { Reel } from "../reel.ts";
import type { Connection } from "./connection.ts";

/** A version of the scenario, ready to draw. */
export interface Shown {
  snapshot: Snapshot;
  reel: Reel;
  outlineOf(actor: SceneActor): Outline;
}

/** What the page can be told of. A `scene` is a new version, or the preview of a drag. */
type News = "scene" | "status" | "checks" | "selection" | "ghost" | "notice";

/** A drag that has begun. Moving it shows what it would do, and only dropping it changes the file. */
export interface Dragging {
  move(by: Point): void;
  drop(): void;
  cancel(): void;
}

const lookOf = ({ data, art }: Playable): string => JSON.stringify([data.width, data.height, data.background, art]);

/** All that the parts of the page share. The file is the only source of truth: this holds what the server made of it. */
export class Editor {
  readonly playhead = new Playhead(1, 30);
  status: Status = { messages: [], canUndo: false, canRedo: false };
  shown?: Shown;
  checks?: Checks;
  ghost?: Reel;
  /** An actor's id, and the lines of it that were last pointed at. Lines with no id are the camera's. */
  selection: { id?: string; lines?: Lines } = {};
  notice?: { text: string; isError: boolean };
  isDragging = false;
  readonly #news = new EventTarget();
  /** Counts what has been asked for, so that a slow answer never replaces a later one. */
  #turn = 0;

  constructor(readonly connection: Connection) {}

  get time(): number {
    return this.shown?.reel.scene.timeOf(this.playhead.frame) ?? 0;
  }

  get selected(): SceneActor | undefined {
    return this.shown?.reel.scene.actorsById.get(this.selection.id!);
  }

  /** That of the selected actor, or of the camera. */
  get outline(): Outline | undefined {
    const { shown, selected, selection: { id, lines } } = this;
    return selected ? shown!.outlineOf(selected) : id === undefined && lines ? shown?.snapshot.camera : undefined;
  }

  on(all: News[], listener: () => void): void {
    for (const news of all) this.#news.addEventListener(news, listener);
  }

  select(id?: string, lines?: Lines): void {
    this.selection = { id, lines };
    this.#tell("selection");
  }

  /** Stops at the first frame that is not before a time. */
  seekTime(time: number): void {
    this.playhead.seek(Math.ceil(time * this.playhead.fps / 1000 - 1e-6));
  }

  notify(text: string, isError = false): void {
    this.notice = { text, isError };
    this.#tell("notice");
  }

  /** Does something that the server may refuse, and shows the refusal. */
  async attempt(work: () => Promise<unknown>): Promise<void> {
    await work().catch((error: Error) => this.notify(error.message, true));
  }

  /** Fetches the scenario as it now stands. */
  refresh(): Promise<void> {
    return this.attempt(async () => {
      if (this.isDragging) return;
      const turn = ++this.#turn;
      const status = await this.connection.get<Status>("status");
      const isNew = status.snapshot && status.snapshot.revision !== this.shown?.snapshot.revision;
      if (isNew) await this.#show(status.snapshot!, turn);
      if (turn !== this.#turn) return;
      this.status = status;
      this.#tell("status");
      await this.refreshChecks();
    });
  }

  async refreshChecks(): Promise<void> {
    this.checks = await this.connection.get<Checks | null>("checks") ?? this.checks;
    this.#tell("checks");
  }

  async showGhost(isOn: boolean): Promise<void> {
    const playable = isOn ? await this.connection.get<Playable | null>("ghost") : null;
    this.ghost = playable
      ? await this.connection.reelOf({ ...playable, data: { ...playable.data, background: 0 } })
      : undefined;
    this.#tell("ghost");
    if (isOn && !playable) this.notify("There is no golden to show. Record one first.");
  }

  /** Begins to drag a handle or a bar's end. */
  drag(grip: number): Dragging {
    const drag: Drag = { revision: this.status.snapshot!.revision, grip, x: 0, y: 0 };
    let [isLive, isBusy, asked] = [true, false, "0,0"];
    this.isDragging = true;
    this.playhead.pause();
    // One preview at a time, and always of the latest place. One that has a fault leaves the last on show.
    const preview = async () => {
      if (isBusy || !isLive || asked === (asked = `${drag.x},${drag.y}`)) return;
      isBusy = true;
      const turn = ++this.#turn;
      await this.connection.post<Snapshot>("preview", drag).then((snapshot) => this.#show(snapshot, turn), () => {});
      isBusy = false;
      await preview();
    };
    const end = async (isDropped: boolean) => {
      isLive = false;
      this.#turn++;
      if (isDropped && (drag.x || drag.y)) await this.attempt(() => this.connection.post("edit", drag));
      this.isDragging = false;
      await this.refresh();
    };
    return {
      move: (by) => (Object.assign(drag, by), preview()),
      drop: () => end(true),
      cancel: () => end(false),
    };
  }

  async #show(snapshot: Snapshot, turn: number): Promise<void> {
    const isTwin = this.shown && lookOf(this.shown.snapshot) === lookOf(snapshot);
    const reel = await this.connection.reelOf(snapshot, isTwin ? this.shown!.reel : undefined);
    if (turn !== this.#turn) return;
    const { actors, frameCount, fps } = reel.scene;
    const outlines = new Map(
      [...new Set(actors.map(({ declared }) => declared))].map((each, i) => [each, snapshot.outlines[i]]),
    );
    this.shown = { snapshot, reel, outlineOf: ({ declared }) => outlines.get(declared)! };
    this.playhead.retime(frameCount, fps);
    this.#tell("scene");
  }

  #tell(news: News): void {
    this.#news.dispatchEvent(new Event(news));
  }
}
