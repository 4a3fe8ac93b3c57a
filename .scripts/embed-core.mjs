// Turns Emscripten's output into modules that a bundler can take whole.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { deflateSync } from "node:zlib";

const built = "build/wasm/wasm";
const generated = "wasm/generated";
mkdirSync(generated, { recursive: true });

// The binary is always passed in; a bundler must not go looking for it beside the script.
const glue = readFileSync(`${built}/core.js`, "utf8").replaceAll(
  "import.meta.url",
  '"about:blank"',
);
writeFileSync(`${generated}/core.js`, glue);
copyFileSync("wasm/bindings/core.d.ts", `${generated}/core.d.ts`);

const packed = deflateSync(readFileSync(`${built}/core.wasm`), { level: 9 }).toString("base64");
writeFileSync(`${generated}/core-binary.js`, `export default "${packed}";\n`);
writeFileSync(
  `${generated}/core-binary.d.ts`,
  "declare const packed: string;\nexport default packed;\n",
);
