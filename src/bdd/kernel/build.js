// Compiles the AssemblyScript in this folder and writes it as a module, which loads the same way in a worker, in Node
// and in tests.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

const here = fileURLToPath(new URL(".", import.meta.url));
const flags = "-O3 --runtime stub --noAssert --use abort= --outFile kernel.wasm".split(" ");
const { error } = await asc.main(["index.ts", "--baseDir", here, ...flags], {
  stderr: process.stderr,
  writeFile(_name, binary) {
    const base64 = Buffer.from(binary).toString("base64");
    const module = `// Written by kernel/build.js.\nexport const KERNEL_BASE64: string = "${base64}";\n`;
    writeFileSync(new URL("../kernel-binary.ts", import.meta.url), module);
  },
});
if (error) throw error;
