/** How images are laid out on a sheet. */
export type Algorithm =
  | "square"
  | "vertical"
  | "vertical-right"
  | "horizontal"
  | "horizontal-bottom"
  | "diagonal"
  | "maxrects";

/** The order in which images are laid out: sizes from the largest, and names from A. A leading `-` reverses it. */
export type Ordering = `${"" | "-"}${"maxside" | "width" | "height" | "area" | "filename" | "natural"}`;

/** One to four numbers in CSS order, in 1x pixels. */
export type Spacing = number | string | readonly number[];

/** The settings that one image can have for itself. */
export interface ImageOptions {
  /** Cuts away transparent borders. */
  crop?: boolean;
  /** Space round the image that counts in its size. */
  padding?: Spacing;
  /** Space round the image that does not. */
  margin?: Spacing;
  /** The point that an engine holds it by, as fractions of its size. Only `atlas` and `multiatlas` record it. */
  pivot?: string | readonly [number, number] | { x: number; y: number };
}

/** The settings of a sprite, named after the flags of `flipbook pack`. A format is `true`, or the folder for its files. */
export interface SpriteOptions extends ImageOptions {
  /** The layout. The default is `square`. */
  algorithm?: Algorithm;
  /** The order of the images. The default is `maxside`. */
  ordering?: Ordering;
  /** The greatest side of a page, or `"WIDTHxHEIGHT"`. What does not fit goes on further pages. */
  maxSize?: number | string;
  /** Rounds the sides of each page up to powers of two. */
  pot?: boolean;
  /** Repeats each image's edge pixels this far outward. */
  extrude?: number;
  /** Stores identical pictures once. */
  dedupe?: boolean;
  /** Lets images be turned 90° clockwise. */
  rotate?: boolean;
  /** The device pixel ratios to build. The sources are the largest, and 1 is always built. */
  ratios?: string | readonly number[];
  /** The same as `ratios: [2, 1]`. */
  retina?: boolean;
  /** Writes PNGs of 256 colours. */
  png8?: boolean;
  /** Writes the sheets as lossless WebP. */
  webp?: boolean;
  /** Searches for the smallest file with the same pixels. */
  optimize?: boolean;
  /** The colours under transparent pixels: black (`clear`, the default), the source's, or those of what shows nearby. */
  transparent?: "clear" | "keep" | "bleed";
  /** The folder for the sheets. */
  img?: string;
  /** Writes no sheets. */
  noImg?: boolean;
  /** A stylesheet. It is on unless another format is named. */
  css?: boolean | string;
  /** Writes no CSS. */
  noCss?: boolean;
  /** A LESS stylesheet. */
  less?: boolean | string;
  /** An SCSS stylesheet. */
  scss?: boolean | string;
  /** A page that shows every class. It needs CSS. */
  html?: boolean | string;
  /** glue's JSON. */
  json?: boolean | string;
  /** The shape of `frames` in glue's JSON. */
  jsonFormat?: "array" | "hash";
  /** A sprite map for CAAT. */
  caat?: boolean | string;
  /** A cocos2d plist. */
  cocos2d?: boolean | string;
  /** TexturePacker's JSON hash, as PixiJS and Phaser load it. */
  atlas?: boolean | string;
  /** Phaser's atlas, with every page in one file. */
  multiatlas?: boolean | string;
  /** The start of every class name. The default is `sprite`. */
  namespace?: string;
  /** The middle of every class name. The default is `{sprite_name}`. */
  spriteNamespace?: string;
  /** What joins the parts of a class name, or `camelcase`. The default is `-`. */
  separator?: string;
  /** What marks a pseudo-class in a file name. The default is `__`. */
  pseudoClassSeparator?: string;
  /** Stands before the sheet's file name in stylesheets, in place of the relative path. */
  url?: string;
  /** Adds `?HASH` to URLs. */
  cachebuster?: boolean;
  /** Adds `_HASH` to the names of sheets, stylesheets and the test page. */
  cachebusterFilename?: boolean;
  /** Adds `_HASH` to the names of sheets. */
  cachebusterFilenameOnlySprites?: boolean;
  /** The path of a Jinja template for the CSS. */
  cssTemplate?: string;
  /** The path of a Jinja template for the LESS. */
  lessTemplate?: string;
  /** The path of a Jinja template for the SCSS. */
  scssTemplate?: string;
}

/** The settings of `pack`. A `sprite.conf` overrides them. */
export interface FolderOptions extends SpriteOptions {
  /** The folder of images. */
  source?: string;
  /** The folder for each output that has none of its own. */
  output?: string;
  /** Makes a sprite of each subfolder. */
  project?: boolean;
  /** Takes the images in subfolders too. */
  recursive?: boolean;
  /** Goes into linked folders. */
  followLinks?: boolean;
  /** Globs for files to take besides PNG, JPEG and GIF. An animated image that one fits gives all of its frames. */
  include?: string | readonly string[];
  /** Globs for files and folders to leave out. */
  exclude?: string | readonly string[];
  /** Rebuilds a sprite that has not changed. */
  force?: boolean;
  /** The most threads to use. It changes no byte. */
  jobs?: number;
}
