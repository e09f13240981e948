// What systems say of a change differs too much to be read. Windows reports a folder as modified when a file in it is;
// macOS may name only the folder, decompose its accents, or replay what happened before the watch; any of them drops
// events in a burst. So an event only says "look again", and what changed is found by comparing two looks.
import { dirname, join } from "node:path";
import { disk } from "./disk.ts";
import { attempt } from "./files.ts";
import { listFolder, realPath } from "./paths.ts";

/** An editor's save is several events; wait this long for the rest, in ms. */
const SETTLE = 80;

/** Waits for a save to finish. */
export const settle = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, SETTLE));

/** A stamp for each file, which changes when the file does. */
type Look = Map<string, string>;

/** Whatever cannot be read just now counts as absent. */
function orNothing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

const infoOf = (path: string): Deno.FileInfo | undefined => orNothing(() => disk.stat(path));

function lookAt(root: string, isTree: boolean): Look {
  const [look, visited] = [new Map<string, string>(), new Set<string>()];
  const visit = (path: string) => {
    const info = infoOf(path);
    if (info?.isFile) look.set(path, `${info.size} ${info.mtime?.getTime()} ${info.ino}`);
    if (!isTree || !info?.isDirectory || visited.has(realPath(path))) return;
    visited.add(realPath(path));
    for (const { name } of orNothing(() => listFolder(path)) ?? []) {
      if (name !== "node_modules") visit(join(path, name));
    }
  };
  visit(root);
  return look;
}

function nearestFolder(path: string): string {
  const parent = dirname(path);
  return parent === path || infoOf(parent)?.isDirectory ? parent : nearestFolder(parent);
}

/** Tells which files have changed, among some files and whole folders. All paths are real ones. */
export class Watcher implements Disposable {
  #roots = new Map<string, { isTree: boolean; look: Look }>();
  readonly #listeners = new Map<string, { events: { close(): void }; identity: string }>();
  #stirred = false;
  #wake = () => {};

  /** Watches these from now on. Those that it watched already lose none of their changes. */
  async follow(trees: readonly string[], files: readonly string[]): Promise<void> {
    const roots = new Map([...files, ...trees].map((path) => [path, trees.includes(path)]));
    // Editors replace a file, so it is its folder that is listened to. Windows takes one listener a folder.
    const folders = new Map([...roots.keys()].map((path) => [nearestFolder(path), false]));
    for (const tree of trees) folders.set(tree, true);
    for (const [folder, recursive] of folders) await this.#listen(folder, recursive);
    this.#roots = new Map([...roots].map(([path, isTree]) => {
      const old = this.#roots.get(path);
      return [path, old?.isTree === isTree ? old : { isTree, look: lookAt(path, isTree) }];
    }));
  }

  /** The files that have come, gone or changed since the last call. */
  take(): string[] {
    this.#stirred = false;
    return [...this.#roots].flatMap(([path, root]) => {
      const [before, now] = [root.look, root.look = lookAt(path, root.isTree)];
      return [...new Set([...before.keys(), ...now.keys()])].filter((file) => before.get(file) !== now.get(file));
    });
  }

  /** Resolves once something may have changed since the last `take`. */
  async stirred(): Promise<void> {
    if (!this.#stirred) await new Promise<void>((resolve) => this.#wake = resolve);
  }

  [Symbol.dispose](): void {
    for (const { events } of this.#listeners.values()) orNothing(() => events.close());
    this.#listeners.clear();
  }

  /** A folder that was replaced is another folder, and needs a new listener. */
  async #listen(folder: string, recursive: boolean): Promise<void> {
    const info = infoOf(folder);
    const [old, identity] = [this.#listeners.get(folder), `${recursive} ${info?.ino} ${info?.birthtime?.getTime()}`];
    if (!info || old?.identity === identity) return;
    if (old) {
      orNothing(() => old.events.close());
      // Deno lets go of a path a moment after the close, and until then a new listener on it hears nothing.
      await settle();
    }
    const events = attempt("watch", folder, () => disk.watch(folder, recursive));
    const listener = { events, identity };
    this.#listeners.set(folder, listener);
    this.#hear(events).catch(() => {
      // It ends in an error if its folder goes while it is read, so the next `follow` starts another.
      listener.identity = "";
      this.stir();
    });
  }

  async #hear(events: AsyncIterable<Deno.FsEvent>): Promise<void> {
    for await (const { kind } of events) if (kind !== "access") this.stir();
  }

  /** Ends a wait in `stirred`. */
  stir(): void {
    this.#stirred = true;
    this.#wake();
  }
}
