/**
 * The calls whose answers depend on the kind of disk or system. The rest of `system/` makes them through this object,
 * so that tests can stand in for Windows and macOS.
 */
export const disk = {
  stat: (path: string): Deno.FileInfo => Deno.statSync(path),
  list: (folder: string): Deno.DirEntry[] => [...Deno.readDirSync(folder)],
  realPath: (path: string): string => Deno.realPathSync(path),
  read: (path: string): Uint8Array<ArrayBuffer> => Deno.readFileSync(path),
  open: (path: string, options?: Deno.OpenOptions): Deno.FsFile => Deno.openSync(path, options),
  makeFolder: (path: string): void => Deno.mkdirSync(path, { recursive: true }),
  link: (from: string, to: string): void => Deno.linkSync(from, to),
  rename: (from: string, to: string): void => Deno.renameSync(from, to),
  remove: (path: string, options?: Deno.RemoveOptions): void => Deno.removeSync(path, options),
  watch: (folder: string, recursive: boolean): AsyncIterable<Deno.FsEvent> & { close(): void } =>
    Deno.watchFs(folder, { recursive }),
  pause: (ms: number): void => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms),
};
