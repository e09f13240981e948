// Stand-ins for other systems' disks. Declare each with `using`.
import { basename, dirname, join, resolve } from "node:path";
import { disk } from "../../lib/system/disk.ts";

/** Replaces some of the disk's calls. `make` is given the real ones. */
export function standIn(make) {
  const real = { ...disk };
  Object.assign(disk, make(real));
  return { [Symbol.dispose]: () => Object.assign(disk, real) };
}

function spelled(path) {
  if (dirname(path) === path) return path;
  const [parent, name] = [spelled(dirname(path)), basename(path)];
  try {
    const entry = [...Deno.readDirSync(parent)].find((entry) => entry.name.toLowerCase() === name.toLowerCase());
    return join(parent, entry?.name ?? name);
  } catch {
    return join(parent, name);
  }
}

/** A disk that keeps the case of names and ignores it, as NTFS and APFS do. */
export const caseBlindDisk = () =>
  standIn(({ pause: _, ...real }) =>
    Object.fromEntries(
      Object.entries(real).map(([name, call]) => [
        name,
        (...args) => call(...args.map((arg) => typeof arg === "string" ? spelled(resolve(arg)) : arg)),
      ]),
    )
  );

/** A disk on which another program holds a file for so many ms of waiting. */
export const diskHolding = (name, ms, error = new Deno.errors.PermissionDenied("Access is denied. (os error 5)")) =>
  standIn((real) => ({
    pause: (wait) => ms -= wait,
    rename(from, to) {
      if (ms > 0 && [from, to].some((path) => basename(path) === name)) throw error;
      real.rename(from, to);
    },
  }));
