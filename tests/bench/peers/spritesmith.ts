// Packs a folder with spritesmith. Usage: spritesmith.ts SOURCE OUTPUT
import { basename, join } from "node:path";
import { promisify } from "node:util";
import Spritesmith from "spritesmith";

const [source, output] = Deno.args;
const src = [...Deno.readDirSync(source)].map(({ name }) => join(source, name));
const { image, coordinates } = await promisify(Spritesmith.run)({ src });
Deno.mkdirSync(output, { recursive: true });
Deno.writeFileSync(join(output, `${basename(source)}.png`), image);
Deno.writeTextFileSync(join(output, `${basename(source)}.json`), JSON.stringify(coordinates));
