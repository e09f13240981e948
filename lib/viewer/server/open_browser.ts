/** Asks the system to show an address. If it cannot, the user still has the address. */
export function openBrowser(url: string): void {
  const { os } = Deno.build;
  const [program, ...args] = os === "windows"
    ? ["rundll32", "url.dll,FileProtocolHandler"]
    : [os === "darwin" ? "open" : "xdg-open"];
  try {
    new Deno.Command(program, { args: [...args, url], stdin: "null", stdout: "null", stderr: "null" }).spawn().unref();
  } catch {
    // There is no desktop, or no permission to run programs.
  }
}
