import type { Bitmap } from "../../image/bitmap.ts";
import { Scene } from "../../scene/scene.ts";
import type { Playable } from "../protocol.ts";
import { Reel } from "../reel.ts";

const STOPPED = 'The viewer has stopped. Run "flipbook view" again, and open the address that it prints.';

/** Asks the server something. What it refuses is thrown, in its own words. */
export async function request(url: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(url, init).catch(() => Promise.reject(new Error(STOPPED)));
  if (!response.ok) throw new Error(await response.text());
  return response;
}

/** The page's line to one scenario. */
export class Connection {
  readonly #query: string;
  /** The art of the scene, and of its ghost. */
  readonly #art = new Map<string, Promise<Bitmap[]>>();

  constructor(readonly file: string) {
    this.#query = `?${new URLSearchParams({ file })}`;
  }

  async get<Answer>(name: string): Promise<Answer> {
    return await (await request(name + this.#query)).json();
  }

  async post<Answer>(name: string, body: unknown = null): Promise<Answer> {
    return await (await request(name + this.#query, { method: "POST", body: JSON.stringify(body) })).json();
  }

  /** Calls `onChange` now, and whenever the scenario has been read again. */
  listen(onChange: () => void, onLoss: (error: Error) => void): void {
    let source: EventSource | undefined;
    // A browser has only six connections to a server for all of its tabs.
    const connect = () => {
      source?.close();
      if (document.hidden && source) return;
      source = Object.assign(new EventSource(`changes${this.#query}`), {
        onmessage: onChange,
        onerror: () => onLoss(new Error(STOPPED)),
      });
    };
    document.addEventListener("visibilitychange", connect);
    connect();
  }

  /** A scene with its art, which is fetched only when it has changed. `twin` is as for `Reel`. */
  async reelOf({ data, art }: Playable, twin?: Reel): Promise<Reel> {
    const loading = this.#art.get(art.id) ?? this.#sheetsOf(art);
    this.#art.delete(art.id);
    this.#art.set(art.id, loading);
    if (this.#art.size > 2) this.#art.delete(this.#art.keys().next().value!);
    const sheets = await loading;
    const textures = art.textures.map(([name, texture, sheet]) =>
      [name, { ...texture, sheet: sheets[sheet] }] as const
    );
    return new Reel(new Scene(data), new Map(textures), twin);
  }

  async #sheetsOf({ id, sheets }: Playable["art"]): Promise<Bitmap[]> {
    const bytes = new Uint8Array(await (await request(`art${this.#query}&id=${id}`)).arrayBuffer());
    let end = 0;
    return sheets.map(({ width, height }) => ({ width, height, data: bytes.subarray(end, end += 4 * width * height) }));
  }
}
