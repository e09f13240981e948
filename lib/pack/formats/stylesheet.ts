import { cssString } from "../../base/css_text.ts";
import { rounded } from "../../base/numbers.ts";
import { VERSION } from "../../base/version.ts";
import type { Sheet } from "../sprite.ts";
import { classNamer, selectorOf } from "./class_names.ts";
import type { FormatInput } from "./format.ts";
import { sheetUrl } from "./sheet_url.ts";

const px = (length: number): string => length ? `${rounded(length)}px` : "0";

function rule(selectors: string[], declarations: string[], indent = ""): string {
  const body = declarations.map((declaration) => `${indent}  ${declaration};\n`).join("");
  return `${indent}${selectors.join(`,\n${indent}`)} {\n${body}${indent}}\n`;
}

/** CSS, which is LESS and SCSS too: a rule for each page, a rule for each image, then a media query for each ratio. */
export async function writeStylesheet(input: FormatInput): Promise<string> {
  if (input.template) return await (await import("./template.ts")).renderTemplate(input, input.template);
  const { sprite, sheets, paths } = input;
  const classOf = classNamer(sprite);
  const pages = sheets.filter((sheet) => sheet.ratio === 1);
  const selectors = pages.map(({ frames }) => frames.map(({ picture }) => selectorOf(classOf(picture.source))));
  const image = (sheet: Sheet) => `background-image: url(${cssString(sheetUrl(input, sheet))})`;
  const size = ({ width, height, ratio }: Sheet) => `background-size: ${px(width / ratio)} ${px(height / ratio)}`;
  // glue's LESS has the size in the shared rule, where its CSS and SCSS have it in each query.
  const sharedSize = (page: number) => input.format === "less" ? [size(pages[page])] : [];

  const shared = pages.map((sheet) =>
    rule(selectors[sheet.page], [image(sheet), "background-repeat: no-repeat", ...sharedSize(sheet.page)])
  );
  const own = pages.flatMap(({ page, frames }) =>
    frames.map(({ padded: { x, y, width, height } }, i) =>
      rule([selectors[page][i]], [
        `background-position: ${px(-x)} ${px(-y)}`,
        `width: ${px(width)}`,
        `height: ${px(height)}`,
      ])
    )
  );
  const queries = sprite.settings.ratios.map((ratio) => {
    const rules = sheets.filter((sheet) => sheet.ratio === ratio).map((sheet) =>
      rule(
        selectors[sheet.page],
        [image(sheet), size(sheet)].filter((each) => !sharedSize(sheet.page).includes(each)),
        "  ",
      )
    );
    const test = `screen and (-webkit-min-device-pixel-ratio: ${ratio}), screen and (min-resolution: ${ratio}dppx)`;
    return `@media ${test} {\n${rules.join("\n")}}\n`;
  });
  const text = [`/* Flipbook ${VERSION}, hash ${paths.hash} */\n`, ...shared, ...own, ...queries].join("\n");
  return /\P{ASCII}/u.test(text) ? `@charset "UTF-8";\n${text}` : text;
}
