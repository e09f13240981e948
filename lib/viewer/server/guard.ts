import { timingSafeEqual } from "node:crypto";

/** With these, the page can load and call nothing but this server, and no other page can hold it or learn its address. */
export const SAFE_HEADERS: Record<string, string> = {
  "content-security-policy": "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; " +
    "connect-src 'self'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  "cross-origin-resource-policy": "same-origin",
  // "no-referrer" would make the page's own Origin null.
  "referrer-policy": "same-origin",
  "x-content-type-options": "nosniff",
  "cache-control": "no-store",
};

function isToken(given: string, token: string): boolean {
  const [a, b] = [given, token].map((text) => new TextEncoder().encode(text));
  return a.length === b.length && timingSafeEqual(a, b);
}

/**
 * Why a request is refused, if it is. Any web page can send requests to this machine, even under a name of its own that
 * leads here. So a request needs the token, this server's own name, and no other page as its origin.
 */
export function refusalOf({ headers, method, url }: Request, port: number, token: string): string | undefined {
  const [host, origin] = [headers.get("host"), headers.get("origin")];
  const isOwn = (name: string) => host === `${name}:${port}` || (port === 80 && host === name);
  if (!isOwn("127.0.0.1") && !isOwn("localhost")) return "This server answers only as 127.0.0.1 or localhost";
  if (origin === null ? method !== "GET" : origin !== `http://${host}`) {
    return "Only the viewer's own page may ask this";
  }
  if (!isToken(new URL(url).pathname.split("/")[1], token)) {
    return 'Open the whole address that "flipbook view" printed';
  }
}
