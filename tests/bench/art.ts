// Real sprites, fetched once from Debian's packages and from npm into out/bench/.
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { exec, folder, ROOT } from "../support.ts";

export const CACHE = join(ROOT, "out", "bench");

const SETS = {
  silk: ["apt-get download famfamfam-silk && dpkg -x *.deb .", "usr/share/icons/silk/16x16"],
  pingus: ["apt-get download pingus-data && dpkg -x *.deb .", "usr/share/games/pingus/data/images/groundpieces"],
  supertux: ["apt-get download supertux-data && dpkg -x *.deb .", "usr/share/games/supertux2/images/creatures"],
  objects: ["apt-get download supertux-data && dpkg -x *.deb .", "usr/share/games/supertux2/images/objects"],
  tango: ["apt-get download tango-icon-theme && dpkg -x *.deb .", "usr/share/icons/Tango/32x32"],
  gnome: ["apt-get download gnome-icon-theme && dpkg -x *.deb .", "usr/share/icons/gnome/48x48"],
  flags: ["apt-get download famfamfam-flag-png && dpkg -x *.deb .", "usr/share/flags"],
  penguins: ["apt-get download frozen-bubble-data && dpkg -x *.deb .", "usr/share/games/frozen-bubble/gfx/pinguins"],
  emoji: ["npm pack --silent emoji-datasource-twitter@16.0.0 && tar xf *.tgz", "package/img/twitter/64"],
};

/** A temporary folder that holds a set's whole package. */
async function fetched(name) {
  const work = folder();
  const { code, err } = await exec("sh", ["-c", SETS[name][0]], { cwd: work.root });
  if (!code) return work;
  work[Symbol.dispose]();
  throw new Error(`Cannot fetch ${name}: ${err}`);
}

/** A flat folder of one set's PNG files. */
export async function art(name) {
  const target = join(CACHE, name);
  if (existsSync(target)) return target;
  const [, inside] = SETS[name];
  using work = await fetched(name);
  Deno.mkdirSync(`${target}.part`, { recursive: true });
  for (const file of work.list(inside)) {
    const path = work.path(inside, file);
    if (file.endsWith(".png") && Deno.lstatSync(path).isFile) {
      Deno.copyFileSync(path, join(`${target}.part`, file.replaceAll("/", "-")));
    }
  }
  Deno.renameSync(`${target}.part`, target);
  return target;
}

/** The folder of SuperTux's images, as Debian's package has it. */
export async function supertuxImages() {
  const inside = "usr/share/games/supertux2/images";
  const target = join(CACHE, "supertux-images");
  if (existsSync(`/${inside}`)) return `/${inside}`;
  if (existsSync(target)) return target;
  using work = await fetched("supertux");
  cpSync(work.path(inside), `${target}.part`, { recursive: true });
  Deno.renameSync(`${target}.part`, target);
  return target;
}

/** A set, with each image there ten times. */
export async function tenfold(name) {
  const [source, target] = [await art(name), join(CACHE, `${name}-x10`)];
  if (existsSync(target)) return target;
  Deno.mkdirSync(`${target}.part`, { recursive: true });
  for (const { name: file } of Deno.readDirSync(source)) {
    for (let copy = 0; copy < 10; copy++) {
      Deno.copyFileSync(join(source, file), join(`${target}.part`, `c${copy}-${file}`));
    }
  }
  Deno.renameSync(`${target}.part`, target);
  return target;
}
