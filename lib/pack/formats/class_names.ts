import { cssIdentifier } from "../../base/css_text.ts";
import { fileNameOf } from "../layout/ordering.ts";
import type { Sprite } from "../sprite.ts";
import type { Naming } from "./format.ts";

const PSEUDO_CLASSES = new Set(
  ["link", "visited", "active", "hover", "focus", "first-letter", "first-line", "first-child", "before", "after"],
);

/** An image's class, as HTML has it, and its pseudo-classes, such as `:hover:before`. */
export interface ClassName {
  label: string;
  pseudo: string;
}

// The test comes first, as Unicode's tables take milliseconds to load.
const wordsOnly = (text: string): string => /^[-\w]*$/.test(text) ? text : text.replace(/[^-_\p{L}\p{N}]/gu, "");

/** Returns the function that gives the class for each of a sprite's image names, by glue's rules. */
export function classNamer({ name, settings }: Sprite): (image: string) => ClassName {
  const { namespace, spriteNamespace, separator, pseudoClassSeparator: mark } = settings;
  const prefixes = [namespace, spriteNamespace.replace(/\{sprite_name\}|%\(sprite\)s/g, wordsOnly(name))].map((part) =>
    part.normalize()
  ).filter(Boolean);
  const capitalized = (part: string, i: number) => i ? part.charAt(0).toUpperCase() + part.slice(1) : part;
  return (image) => {
    const stem = fileNameOf(image).replace(/\.[^.]*$/, "");
    const pieces = mark && stem.includes(mark) ? stem.split(mark) : [];
    const own = pieces.length ? pieces.filter((piece, i) => !i || !PSEUDO_CLASSES.has(piece)).join(mark) : stem;
    const parts = prefixes.concat(wordsOnly(own));
    return {
      label: separator === "camelcase" ? parts.map(capitalized).join("") : parts.join(separator),
      pseudo: pieces.map((piece) => PSEUDO_CLASSES.has(piece) ? `:${piece}` : "").join(""),
    };
  };
}

/** The CSS selector for a class. */
export function selectorOf({ label, pseudo }: ClassName): string {
  return `.${cssIdentifier(label)}${pseudo}`;
}

/** By class and pseudo-classes. */
export const BY_CLASS: Naming = {
  what: "class name",
  of(sprite) {
    const classOf = classNamer(sprite);
    return ({ name }) => {
      const { label, pseudo } = classOf(name);
      return label && label + pseudo;
    };
  },
};
