// Turns Emscripten's output into modules that a bundler can take whole.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { writeBinding } from "./write-binding.mjs";

const built = "build/wasm/wasm";

/** An unchanged file keeps its date, so that watchers leave it alone. */
function save(name, text) {
  const path = `wasm/generated/${name}`;
  if (!existsSync(path) || readFileSync(path, "utf8") !== text) writeFileSync(path, text);
}

mkdirSync("wasm/generated", { recursive: true });

// The binary is always passed in; a bundler must not go looking for it beside the script.
const glue = readFileSync(`${built}/core.js`, "utf8");
save("core.js", glue.replaceAll("import.meta.url", '"about:blank"'));
save("core.d.ts", readFileSync("wasm/bindings/core.d.ts", "utf8"));

execFileSync("cmake", [`-DFILE=${built}/core.wasm`, "-P", ".scripts/pack-xz.cmake"]);
const packed = readFileSync(`${built}/core.wasm.xz`);
save("core-binary.js", `export default "${packed.toString("base64")}";\n`);
save("core-binary.d.ts", "declare const packed: string;\nexport default packed;\n");

const { default: createModule } = await import(`../${built}/describe.js`);
const wasmBinary = readFileSync(`${built}/describe.wasm`);
const description = (await createModule({ wasmBinary, locateFile: (name) => name })).describe();
save("description.json", description);
const { code, types } = writeBinding(JSON.parse(description));
save("binding.js", code);
save("binding.d.ts", types);
