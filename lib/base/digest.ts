/** The first hex digits of the data's SHA-256. */
export async function digest(data: Uint8Array, digits: number): Promise<string> {
  const sum = new Uint8Array(await crypto.subtle.digest("SHA-256", data as Uint8Array<ArrayBuffer>));
  return Array.from(sum, (byte) => byte.toString(16).padStart(2, "0")).join("").slice(0, digits);
}
