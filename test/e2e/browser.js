// Finds the browser that the tests, the benchmark and the screenshots use, and serves the built page to it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe"];
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

/** CHROMIUM_PATH if it is set, or else the first that is found. */
export function findBrowser() {
  const setting = process.env.CHROMIUM_PATH;
  if (setting && !existsSync(setting)) throw new Error(`CHROMIUM_PATH is ${setting}, which does not exist.`);
  const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return setting || [...onPath, ...USUAL_PLACES].find((path) => existsSync(path));
}

export const launchOptions = () => ({ executablePath: findBrowser(), args: ["--disable-quic", "--disable-gpu"] });

export async function servePage() {
  const server = spawn(process.execPath, ["lib/kripke.js", "serve", "--port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [said] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
  const [url] = /http:\S+/.exec(said) ?? [];
  if (!url) throw new Error("The page could not be served. Run npm run build first.");
  return { url, stop: () => server.kill() };
}
