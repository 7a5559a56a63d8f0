import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { findBrowser } from "./browser.js";

if (findBrowser()) {
  const cli = createRequire(import.meta.url).resolve("@playwright/test/cli");
  const flags = ["test", "--config", "test/e2e/playwright.config.js", ...process.argv.slice(2)];
  process.exitCode = spawnSync(process.execPath, [cli, ...flags], { stdio: "inherit" }).status ?? 1;
} else {
  console.log(
    "The browser tests were left out: install Chromium or Chrome (apt install chromium), or set CHROMIUM_PATH to one.",
  );
  process.exitCode = process.env.CI === "true" ? 1 : 0;
}
