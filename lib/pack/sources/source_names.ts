/** The names of the files that a sprite takes unasked. What a file holds is told from its content. */
export const IMAGE_NAME = /\.(png|jpe?g|gif)$/i;

/** The names of the further kinds that `include` can bring in. */
export const INCLUDABLE_NAME = /\.(svg|webp|apng|jfif|jpe|aseprite|ase)$/i;

/** The names of pictures that Flipbook cannot read. */
const FOREIGN_NAME = /\.(avif|bmp|dds|exr|hei[cf]|ico|jxl|kra|ktx2?|ora|pcx|psd|qoi|svgz|tga|tiff?|xcf|xpm)$/i;

/** The name of the settings file in a project's or a sprite's folder. */
export const CONF_NAME = "sprite.conf";

/** Whether a file is named as a picture of any kind. */
export function isPictureName(name: string): boolean {
  return [IMAGE_NAME, INCLUDABLE_NAME, FOREIGN_NAME].some((kind) => kind.test(name));
}

/** A name without its extension. */
export function stemOf(name: string): string {
  return name.replace(/\.[^./]*$/, "");
}
