import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

const PAGE_FROM_COMMAND = "../../web/dist/index.html";

/** The page that the package holds. */
export const PAGE_URL = new URL(PAGE_FROM_COMMAND, import.meta.url);

/** Serves the page to this machine alone, on the port asked for or else on a free one. */
export function servePage(port: number): Promise<string> {
  const page = readFileSync(PAGE_URL);
  const server = createServer((request, response) => {
    const found = /^\/(index\.html)?(\?|$)/.test(request.url ?? "");
    response.writeHead(found ? 200 : 404, { "content-type": "text/html; charset=utf-8" });
    response.end(found ? page : "Not found");
  });
  return new Promise((resolve, reject) => {
    server.once("error", () => server.once("error", reject).listen(0, "127.0.0.1"));
    server.listen(port, "127.0.0.1", () => {
      resolve(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    });
  });
}

/** Where no browser can be started, the printed address still serves. */
export function openInBrowser(address: string): void {
  const commands: Record<string, string[]> = {
    darwin: ["open"],
    win32: ["rundll32", "url.dll,FileProtocolHandler"],
  };
  const [command = "xdg-open", ...options] = commands[process.platform] ?? [];
  spawn(command, [...options, address], { stdio: "ignore", detached: true })
    .on("error", () => {
      console.error("No browser could be started. Open the address above in one.");
    })
    .unref();
}
