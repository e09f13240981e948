import { cssIdentifier } from "../../base/css_text.ts";
import { quote } from "../../base/quote.ts";
import type { Settings } from "../settings/table.ts";
import { stemOf } from "../sources/source_names.ts";
import type { Source, Sprite } from "../sprite.ts";
import type { Naming } from "./format.ts";

const PSEUDO_CLASSES = new Set(
  ["link", "visited", "active", "hover", "focus", "first-letter", "first-line", "first-child", "before", "after"],
);

/** An image's selector, less the first dot, and its pseudo-classes, such as `:hover:before`. */
export interface ClassName {
  label: string;
  pseudo: string;
}

// The test comes first, as Unicode's tables take milliseconds to load.
const wordsOnly = (text: string): string => /^[-\w]*$/.test(text) ? text : text.replace(/[^-_\p{L}\p{N}]/gu, "");

const SPRITE_NAME = /\{sprite_name\}|%\(sprite\)s/g;
/** What a class cannot begin with. Nothing else that comes from a file's name needs an escape. */
const BAD_START = /(?<=^|(?<!\\)\.)(?:-?\d|-$)/g;
/** Escapes, LESS's and Sass's variables, and attribute tests: the parts of a selector in which any mark may stand. */
const ENCLOSED = /\\[^\p{Cc}<]|[#@]\{[-$\w.]+\}|\[(?:[-\w\s~|^$*=]|"[^"\\<\p{Cc}]*"|'[^'\\<\p{Cc}]*')*\]/gu;

/** The namespaces and the separator are selector text, as in glue. This tells why one would break the stylesheet. */
export function selectorFaultOf({ namespace, spriteNamespace, separator }: Settings): string | undefined {
  for (const [flag, text] of Object.entries({ namespace, "sprite-namespace": spriteNamespace, separator })) {
    let rest = text.replace(SPRITE_NAME, "x").replace(ENCLOSED, "x");
    while (/\([^()]*\)/.test(rest)) rest = rest.replace(/\(([^()]*)\)/g, "$1");
    const [mark] = /[{};<"'()[\]\\/\p{Cc}]/u.exec(rest) ?? [];
    if (mark) return `--${flag} is selector text, and the ${quote(mark)} in ${quote(text)} would break the rule`;
  }
}

/** Returns the function that gives the class for each of a sprite's images, by glue's rules. */
export function classNamer({ name, settings }: Sprite): (image: Source) => ClassName {
  const { namespace, spriteNamespace, separator, pseudoClassSeparator: mark } = settings;
  const prefixes = [namespace, spriteNamespace.replace(SPRITE_NAME, wordsOnly(name))].map((part) => part.normalize())
    .filter(Boolean);
  const capitalized = (part: string, i: number) => i ? part.charAt(0).toUpperCase() + part.slice(1) : part;
  return ({ shortName }) => {
    const stem = stemOf(shortName).replace("/", "-");
    const pieces = mark && stem.includes(mark) ? stem.split(mark) : [];
    const own = pieces.length ? pieces.filter((piece, i) => !i || !PSEUDO_CLASSES.has(piece)).join(mark) : stem;
    const parts = prefixes.concat(wordsOnly(own));
    const label = separator === "camelcase" ? parts.map(capitalized).join("") : parts.join(separator);
    return {
      label: label.replace(BAD_START, cssIdentifier),
      pseudo: pieces.map((piece) => PSEUDO_CLASSES.has(piece) ? `:${piece}` : "").join(""),
    };
  };
}

/** The CSS selector for a class. */
export function selectorOf({ label, pseudo }: ClassName): string {
  return `.${label}${pseudo}`;
}

/** By class and pseudo-classes. */
export const BY_CLASS: Naming = {
  what: "class name",
  of(sprite) {
    const classOf = classNamer(sprite);
    return (source) => {
      const { label, pseudo } = classOf(source);
      return label && label + pseudo;
    };
  },
};
