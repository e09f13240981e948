import { InputError } from "../../base/errors.ts";
import { findScenarios } from "../../check/find_scenarios.ts";
import type { Scenario } from "../../check/scenario.ts";
import { statIfPresent } from "../../system/files.ts";
import { localPath } from "../../system/local_path.ts";
import { OpenScenario } from "./open_scenario.ts";

/** The scenarios that a viewer may show. No request can name any other file. */
export class Project {
  readonly #path: string;
  readonly #made?: Scenario;
  readonly #opened = new Map<string, Promise<OpenScenario>>();
  readonly #following: Promise<void>[] = [];
  readonly #stop = new AbortController();

  constructor(source: string | URL | Scenario) {
    const isPath = typeof source === "string" || source instanceof URL;
    this.#path = isPath ? localPath(source) : source.file;
    this.#made = isPath || statIfPresent(source.file) ? undefined : source;
    if (!this.#made && !statIfPresent(this.#path)) {
      throw new InputError(`Cannot view "${this.#path}": there is no such file or folder`);
    }
    if (!this.files().length) {
      throw new InputError(`There are no scenarios in "${this.#path}"; "flipbook init" writes one to start from`);
    }
  }

  /** Their paths, as they now are. */
  files(): string[] {
    return this.#made || !statIfPresent(this.#path)?.isDirectory ? [this.#path] : findScenarios([this.#path]).files;
  }

  /** One of those, which is read and watched from its first use on. */
  open(file: string): Promise<OpenScenario> | undefined {
    if (!this.#opened.has(file) && this.files().includes(file)) {
      const scenario = new OpenScenario(file, this.#made?.loaded);
      const opening = new Promise<OpenScenario>((resolve, reject) => {
        this.#following.push(scenario.follow(this.#stop.signal, () => resolve(scenario)).catch(reject));
      });
      this.#opened.set(file, opening);
    }
    return this.#opened.get(file);
  }

  /** Aborts when it is closed. */
  get signal(): AbortSignal {
    return this.#stop.signal;
  }

  async close(): Promise<void> {
    this.#stop.abort();
    await Promise.all(this.#following);
  }
}
