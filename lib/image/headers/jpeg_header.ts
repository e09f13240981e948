import { concatBytes } from "../../base/concat_bytes.ts";
import { exifOrientation, type Header } from "./header.ts";

/** A marker, and the bytes from it to the next. */
interface Segment {
  marker: number;
  start: number;
  bytes: Uint8Array;
}

const [JFIF, EXIF, ADOBE, SCAN] = [0xe0, 0xe1, 0xee, 0xda];

/** The segments ahead of the pixels. */
function segmentsOf(file: Uint8Array): Segment[] {
  const segments: Segment[] = [];
  for (let start = 2; start + 4 <= file.length && file[start + 1] !== SCAN;) {
    const marker = file[start + 1];
    const isMarker = file[start] === 0xff && marker !== 0xff;
    const end = isMarker ? start + 2 + (file[start + 2] << 8 | file[start + 3]) : start + 1;
    if (isMarker) segments.push({ marker, start, bytes: file.subarray(start, end) });
    start = end;
  }
  return segments;
}

const startsFrame = ({ marker }: Segment): boolean => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);

function named(number: number, name: string): (segment: Segment) => boolean {
  return ({ marker, bytes }) =>
    marker === number && String.fromCharCode(...bytes.subarray(4, 4 + name.length)) === name;
}

/** The kinds of JPEG that browsers do not show either are refused by name. */
export function jpegHeader(file: Uint8Array): Header | string | undefined {
  const segments = segmentsOf(file);
  const [frame, exif] = [segments.find(startsFrame), segments.find(named(EXIF, "Exif"))];
  if (!frame || frame.bytes.length < 10) return undefined;
  const { marker, bytes } = frame;
  const unread = marker & 8
    ? "with arithmetic coding"
    : marker & 4
    ? "of the hierarchical kind"
    : (marker & 3) === 3
    ? "of the lossless kind"
    : bytes[4] === 12 && "of 12 bits a channel";
  if (unread) return `it is a JPEG ${unread}; save it as an ordinary JPEG, or as a PNG`;
  return {
    width: bytes[7] << 8 | bytes[8],
    height: bytes[5] << 8 | bytes[6],
    orientation: exif && exifOrientation(exif.bytes.subarray(10)),
  };
}

/**
 * The same file, with its colour space told in Adobe's segment, which is all that the decoder looks at. The rules are
 * libjpeg's: of three channels JFIF says YCbCr, or else Adobe's segment tells, or else channels named R, G and B are so.
 */
export function withColorSpace(file: Uint8Array): Uint8Array {
  const segments = segmentsOf(file);
  const frame = segments.find(startsFrame)!.bytes;
  const adobe = segments.findLast(named(ADOBE, "Adobe"));
  const told = adobe?.bytes[15];
  const namedRgb = String.fromCharCode(frame[10], frame[13], frame[16]) === "RGB";
  const isRgb = !segments.some(named(JFIF, "JFIF")) && (told === undefined ? namedRgb : told === 0);
  const transform = frame[9] === 4 ? (told ? 2 : 0) : isRgb ? 0 : 1;
  if (frame[9] < 3 || transform === (told ?? 1)) return file;
  const segment = Uint8Array.of(
    0xff,
    ADOBE,
    0,
    14,
    ...new TextEncoder().encode("Adobe"),
    0,
    100,
    0,
    0,
    0,
    0,
    transform,
  );
  const at = adobe?.start ?? 2;
  return concatBytes([file.subarray(0, at), segment, file.subarray(at + (adobe?.bytes.length ?? 0))]);
}
