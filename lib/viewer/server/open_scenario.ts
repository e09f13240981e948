import { decodeText } from "../../base/decode_text.ts";
import { FlipbookError, InputError, type Problem, problemsOf } from "../../base/errors.ts";
import { JsonDocument } from "../../base/json_document.ts";
import { type CheckedScenario, readWithChecks } from "../../check/checked_scenario.ts";
import { InputFiles, type KeptArt } from "../../scenario/input_files.ts";
import { MODULE_NAME } from "../../scenario/scenario_files.ts";
import { readTextBytes } from "../../system/files.ts";
import { followChanges } from "../../system/follow_changes.ts";
import { realPath } from "../../system/paths.ts";
import { withExcerpts } from "../../system/with_excerpts.ts";
import type { Drag, Message, Snapshot, Status } from "../protocol.ts";
import { SourceMap } from "../source/source_map.ts";
import { spliceBytes, spliceText } from "../source/splice.ts";
import { ArtStore } from "./art_store.ts";
import { EditedFile, sameBytes } from "./edited_file.ts";

/** A scenario that had no fault, and the bytes that it was read from if it is JSON. */
interface Version {
  loaded: CheckedScenario;
  map: SourceMap;
  snapshot: Snapshot;
  bytes?: Uint8Array;
}

const messagesOf = (level: Message["level"], problems: readonly Problem[]): Message[] =>
  withExcerpts(problems).map((lines) => ({ level, text: lines.join("\n") }));

/** One scenario while it is viewed. It follows its files, and sends `change` when it has read them again. */
export class OpenScenario extends EventTarget {
  readonly art = new ArtStore();
  readonly #file: EditedFile;
  readonly #kept: KeptArt = new Map();
  /** Of the last attempt to read it. */
  #inputs = new InputFiles();
  #good?: Version;
  #messages: Message[] = [];
  #queue: Promise<unknown> = Promise.resolve();

  /** `made` is a scenario that has no file. */
  constructor(readonly path: string, readonly made?: CheckedScenario) {
    super();
    this.#file = new EditedFile(path);
    if (made) this.#good = this.#version(made);
  }

  /** The last version that had no fault. */
  get loaded(): CheckedScenario | undefined {
    return this.#good?.loaded;
  }

  get #readOnly(): string | undefined {
    if (this.made) return "This scenario was made in code, so it is read-only here.";
    return MODULE_NAME.test(this.path) ? "This scenario is TypeScript, so it is read-only here." : undefined;
  }

  /** Reads the scenario now, and whenever its files change, until `signal` aborts. */
  async follow(signal: AbortSignal, onReady: () => void): Promise<void> {
    if (this.made) return onReady();
    const isScenario = (path: string) => path === realPath(this.path);
    // A scenario with a mistake may not get as far as its art, which is kept all the same.
    const all = () => [this.#inputs, ...this.#kept.values().map(({ inputs }) => inputs)];
    const work = {
      run: (changed: ReadonlySet<string>) => this.#inTurn(() => this.#reload(![...changed].every(isScenario))),
      watched: () => ({
        trees: all().flatMap(({ folders }) => folders.map(({ path }) => path)),
        files: [...new Set([this.path, ...all().flatMap(({ files }) => files)])],
      }),
      matters: (path: string) => all().some((inputs) => inputs.artFolderOf(path) !== undefined),
    };
    await followChanges(work, onReady, signal);
  }

  status(): Promise<Status> {
    return this.#inTurn(() => {
      const { snapshot, bytes } = this.#good ?? {};
      const [canUndo, canRedo] = (["undo", "redo"] as const).map((way) => Boolean(bytes && this.#file.can(way, bytes)));
      return { snapshot, messages: this.#messages, readOnly: this.#readOnly, canUndo, canRedo };
    });
  }

  /** What the scenario would be if a drag ended now. Nothing is written. */
  preview(drag: Drag): Promise<Snapshot> {
    return this.#inTurn(async () => {
      const { text } = this.#versionFor(drag).loaded.document;
      return this.#version(await this.#read(spliceText(text, this.#good!.map.grips.drag(drag.grip, drag)))).snapshot;
    });
  }

  /** Writes a drag to the file, unless that would give the scenario a fault. */
  edit(drag: Drag): Promise<void> {
    return this.#inTurn(async () => {
      const { bytes, map, loaded: { document } } = this.#versionFor(drag);
      const splices = map.grips.drag(drag.grip, drag);
      if (!splices.length) return;
      const next = spliceBytes(bytes!, document.text, splices);
      const version = this.#version(await this.#read(decodeText(next)), next);
      this.#file.change(bytes!, next);
      this.#show(version);
    });
  }

  step(way: "undo" | "redo"): Promise<void> {
    return this.#inTurn(() => {
      this.#file.step(way);
      return this.#reload(false);
    });
  }

  /** Does one thing at a time, so that an edit is never based on what another has replaced. */
  #inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => {});
    return result;
  }

  #versionFor({ revision }: Drag): Version {
    if (this.#readOnly) throw new InputError(this.#readOnly);
    if (this.#good?.snapshot.revision === revision) return this.#good;
    throw new InputError(`Cannot change "${this.path}": it has changed on disk meanwhile`);
  }

  /** Reads the scenario from a text or, with none, from its file. Its art is read only if it is not at hand. */
  #read(text?: string, inputs = new InputFiles(undefined, this.#kept)): Promise<CheckedScenario> {
    return readWithChecks(text === undefined ? this.path : new JsonDocument(text, this.path), inputs);
  }

  #version(loaded: CheckedScenario, bytes?: Uint8Array): Version {
    const map = new SourceMap(loaded, !this.#readOnly);
    const [{ outlines, camera }, text] = [map, this.#readOnly ? undefined : loaded.document.text];
    const labels = [...loaded.labels.times].filter(([name]) =>
      loaded.labels.root.names.get(name)!.label.name.normalize() === name
    );
    const snapshot = {
      ...this.art.playable(loaded),
      revision: crypto.randomUUID(),
      text,
      outlines,
      camera,
      labels,
    };
    return { loaded, map, snapshot, bytes };
  }

  #show(version: Version): void {
    [this.#good, this.#messages] = [version, messagesOf("warning", version.loaded.inputs.warnings)];
    this.dispatchEvent(new Event("change"));
  }

  async #reload(artChanged: boolean): Promise<void> {
    const isBroken = this.#messages.some(({ level }) => level === "error");
    if (artChanged) this.#kept.clear();
    try {
      const bytes = this.#readOnly ? undefined : readTextBytes(this.path);
      // The watcher also tells of the viewer's own edits.
      if (!artChanged && !isBroken && bytes && this.#good && sameBytes(bytes, this.#good.bytes!)) return;
      this.#inputs = new InputFiles(undefined, this.#kept);
      this.#show(this.#version(await this.#read(bytes && decodeText(bytes), this.#inputs), bytes));
    } catch (error) {
      if (!(error instanceof FlipbookError)) throw error;
      this.#messages = messagesOf("error", problemsOf(error));
      this.dispatchEvent(new Event("change"));
    }
  }
}
