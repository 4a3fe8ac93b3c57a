import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export const PAGE = new URL("../../web/dist/index.html", import.meta.url).href;

function onPath(...names) {
  const folders = process.env.PATH.split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

export const CHROMIUM = {
  executablePath: process.env.CHROMIUM ?? onPath("chromium", "chromium-browser", "google-chrome"),
};
export const FIREFOX = process.env.FIREFOX ?? onPath("firefox-esr", "firefox");
