import { writeAtlasJson, writeMultiatlas } from "./atlas_json.ts";
import { writeCaat } from "./caat.ts";
import { BY_CLASS } from "./class_names.ts";
import { writeCocos2d } from "./cocos2d.ts";
import { BY_FILE_NAME, BY_PATH, type Format, type FormatName } from "./format.ts";
import { writeGlueJson } from "./glue_json.ts";
import { writeStylesheet } from "./stylesheet.ts";
import { writeTestPage } from "./test_page.ts";

/** The format for each flag. */
export const FORMATS: Record<FormatName, Format> = {
  css: { extension: ".css", per: "sprite", turns: false, naming: BY_CLASS, write: writeStylesheet },
  less: { extension: ".less", per: "sprite", turns: false, naming: BY_CLASS, write: writeStylesheet },
  scss: { extension: ".scss", per: "sprite", turns: false, naming: BY_CLASS, write: writeStylesheet },
  html: { extension: ".html", per: "sprite", turns: false, naming: BY_CLASS, write: writeTestPage },
  atlas: { extension: ".atlas.json", per: "sheet", turns: true, naming: BY_PATH, write: writeAtlasJson },
  multiatlas: { extension: ".multiatlas.json", per: "ratio", turns: false, naming: BY_PATH, write: writeMultiatlas },
  json: { extension: ".json", per: "sheet", turns: false, naming: BY_FILE_NAME, write: writeGlueJson },
  caat: { extension: ".json", per: "sheet", turns: false, naming: BY_FILE_NAME, write: writeCaat },
  cocos2d: { extension: ".plist", per: "sheet", turns: true, naming: BY_FILE_NAME, write: writeCocos2d },
};
