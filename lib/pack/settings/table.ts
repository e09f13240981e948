import { MOST_JOBS } from "../../system/workers.ts";
import { LAYOUTS } from "../layout/layouts.ts";
import { ORDERINGS } from "../layout/ordering.ts";
import type { Algorithm, FolderOptions } from "./options.ts";
import * as read from "./values.ts";

/** One setting. Its flag is its key in kebab case, and `sprite.conf` takes the flag's spelling too. */
export interface Setting<Value = unknown> {
  read(value: unknown): Value;
  initial: Value;
  /** The narrowest thing that can have its own value: the whole run, a sprite, or an image. */
  scope: "run" | "sprite" | "image";
  /** The name of its value in the help. A switch has none, and `[DIR]` may be left out. */
  value?: string;
  short?: string;
  /** Its variable after `GLUE_`, where that is not the flag in capitals. */
  variable?: string;
  /** glue's keys for it in `sprite.conf`, where they are not the flag. */
  keys?: string[];
  /** Whether that variable and those keys say the opposite of the flag. */
  opposite?: boolean;
  /** Whether it changes what the files hold, not only which are written and where. */
  hashed: boolean;
  help: string;
}

type Extras = Partial<Omit<Setting, "read" | "initial">>;

function valued<Value, Initial>(
  value: string | undefined,
  reader: (value: unknown) => Value,
  initial: Initial,
  help: string,
  extras?: Extras,
) {
  return { scope: "sprite", hashed: true, value, read: reader, initial, help, ...extras } as Setting<Value | Initial>;
}

const toggle = (help: string, extras?: Extras) => valued(undefined, read.onOrOff, false, help, extras);

function format(help: string, ...keys: string[]) {
  return valued("[DIR]", read.switchOrFolder, undefined, help, { keys, hashed: false });
}

/** The extras of a setting that glue names with `css_` in front. */
const css = (name: string): Extras => ({ variable: `CSS_${name.toUpperCase()}`, keys: [`css_${name}`] });
const RUN = { scope: "run", hashed: false } as const;
const NO_GLOBS: readonly string[] = [];
const NO_EDGES: read.Edges = [0, 0, 0, 0];

/** Every setting. This one table drives the flags, the variables, `sprite.conf`, the API's options and `--help`. */
export const SETTINGS = {
  source: valued("DIR", read.path, undefined, "the folder of images", { ...RUN, short: "s" }),
  output: valued("DIR", read.path, undefined, "the folder for every output that has none of its own", {
    ...RUN,
    short: "o",
  }),
  project: toggle("make a sprite of each subfolder", RUN),
  recursive: toggle("take the images in subfolders too", { short: "r", hashed: false }),
  followLinks: toggle("go into linked folders", { hashed: false }),
  include: valued("GLOB", read.globs, NO_GLOBS, "take these files too, such as '*.svg'; may be repeated", {
    hashed: false,
  }),
  exclude: valued("GLOB", read.globs, NO_GLOBS, "leave these files and folders out; may be repeated", {
    hashed: false,
  }),
  force: toggle("rebuild even if nothing has changed", { short: "f", hashed: false }),
  watch: toggle("rebuild whenever a source changes", { ...RUN, short: "w" }),
  quiet: toggle("print only errors and warnings", { ...RUN, short: "q" }),
  jobs: valued("N", read.wholeNumber(1, MOST_JOBS), undefined, "the most threads to use", RUN),

  algorithm: valued(
    "NAME",
    read.oneOf(Object.keys(LAYOUTS) as Algorithm[]),
    "square" as const,
    Object.keys(LAYOUTS).join(", "),
    { short: "a" },
  ),
  ordering: valued(
    "NAME",
    read.oneOf(ORDERINGS),
    "maxside" as const,
    "maxside, width, height, area, filename, natural; -NAME reverses",
    { keys: ["algorithm_ordering"] },
  ),
  crop: toggle("cut away transparent borders", { scope: "image", short: "c" }),
  padding: valued("N...", read.edges, NO_EDGES, "space that counts in an image's size, in CSS order", {
    scope: "image",
    short: "p",
  }),
  margin: valued("N...", read.edges, NO_EDGES, "space that does not", { scope: "image" }),
  pivot: valued("X,Y", read.point, undefined, "the point that engines hold an image by, as fractions", {
    scope: "image",
  }),
  maxSize: valued("N", read.size, undefined, "the greatest side of a page, or WxH; the rest goes on further pages"),
  pot: toggle("round the sides up to powers of two"),
  extrude: valued("N", read.wholeNumber(0, 1000), 0, "repeat edge pixels outward"),
  dedupe: toggle("store identical pictures once"),
  rotate: toggle("let images be turned 90° clockwise"),

  img: valued("DIR", read.path, undefined, "the folder for the sheets", { keys: ["img_dir"], hashed: false }),
  noImg: toggle("write no sheets", {
    variable: "GENERATE_IMG",
    keys: ["generate_image"],
    opposite: true,
    hashed: false,
  }),
  ratios: valued("R,...", read.ratios, [1], "device pixel ratios to build; the sources are the largest"),
  retina: toggle("the same as --ratios=2,1", { hashed: false }),
  png8: toggle("write PNGs of 256 colours"),
  webp: toggle("write the sheets as lossless WebP"),
  optimize: toggle("search for the smallest file with the same pixels"),
  transparent: valued(
    "NAME",
    read.oneOf(["clear", "keep", "bleed"]),
    "clear" as const,
    "the colours under transparent pixels: clear, keep or bleed",
  ),

  css: format("a stylesheet; on unless another format is named", "css_dir"),
  noCss: toggle("write no CSS", { variable: "GENERATE_CSS", keys: ["generate_css"], opposite: true, hashed: false }),
  less: format("a LESS stylesheet", "less_dir"),
  scss: format("an SCSS stylesheet", "scss_dir", "scss_format"),
  html: format("a page that shows every class", "html_dir"),
  atlas: format("TexturePacker's JSON hash, for PixiJS and Phaser", "atlas_dir"),
  multiatlas: format("Phaser's atlas, with every page in one file", "multiatlas_dir"),
  json: format("glue's JSON", "json_dir"),
  jsonFormat: valued("NAME", read.oneOf(["array", "hash"]), "array" as const, "the shape of its frames: array or hash"),
  caat: format("a sprite map for CAAT", "caat_dir"),
  cocos2d: format("a cocos2d plist", "cocos2d_dir"),

  namespace: valued("TEXT", read.text, "sprite", "the start of every class name", css("namespace")),
  spriteNamespace: valued(
    "TEXT",
    read.text,
    "{sprite_name}",
    "the middle of every class name",
    css("sprite_namespace"),
  ),
  separator: valued("TEXT", read.text, "-", "what joins the parts of a class name, or camelcase", css("separator")),
  pseudoClassSeparator: valued(
    "TEXT",
    read.text,
    "__",
    "what marks a pseudo-class in a file name",
    css("pseudo_class_separator"),
  ),
  url: valued("URL", read.text, "", "stands before the sheet's name, in place of the relative path", {
    ...css("url"),
    short: "u",
  }),
  cachebuster: toggle("add ?HASH to URLs", css("cachebuster")),
  cachebusterFilename: toggle("add _HASH to the names of sheets and stylesheets", css("cachebuster_filename")),
  cachebusterFilenameOnlySprites: toggle("add _HASH to the names of sheets", css("cachebuster_filename_only_sprites")),
  cssTemplate: valued("FILE", read.path, undefined, "a Jinja template for the CSS", { hashed: false }),
  lessTemplate: valued("FILE", read.path, undefined, "a Jinja template for the LESS", { hashed: false }),
  scssTemplate: valued("FILE", read.path, undefined, "a Jinja template for the SCSS", { hashed: false }),
} satisfies Record<keyof FolderOptions | "watch" | "quiet", Setting>;

/** The name of a setting. */
export type Key = keyof typeof SETTINGS;

/** A value for every setting. */
export type Settings = { [K in Key]: (typeof SETTINGS)[K]["initial"] };

/** The table as a list. */
export const SETTING_ROWS = Object.entries(SETTINGS) as [Key, Setting][];

/** The flag of a setting, without its dashes. */
export function flagOf(key: Key): string {
  return key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

/** The environment variable of a setting. */
export function variableOf(key: Key): string {
  return `GLUE_${SETTINGS[key].variable ?? flagOf(key).replaceAll("-", "_").toUpperCase()}`;
}
