import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";

// `vite build` writes the site to dist/. `vite build --ssr` writes the command and the library to lib/, with their
// dependencies bundled, so that the installed package has none.
export default defineConfig(({ isSsrBuild }) =>
  isSsrBuild
    ? {
        publicDir: false,
        ssr: { noExternal: true, resolve: { mainFields: ["module", "main"] } },
        build: {
          outDir: "lib",
          target: "node20",
          rolldownOptions: { input: { kripke: "src/cli/main.ts", index: "src/engine/index.ts" } },
        },
      }
    : {
        base: "./",
        plugins: [react()],
        worker: { format: "es" },
        build: { chunkSizeWarningLimit: 1200 },
        test: { include: ["test/**/*.test.ts"], testTimeout: 120_000 },
      },
);
