// Each folder may import only from those before it in .config/layers.json, so none import each
// other. Outside its own tree, source reaches only the generated binding and package.json; the page
// reaches the package through the entry points that package.json lists under "imports". In the
// core, only `calls` sees the public calls; the other folders see their types.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";

const IMPORT = /(?:#include|\bfrom|\bimport)\s*\(?\s*"([^"]+)"/g;
const ALLOWED_OUTSIDE = /^(wasm\/generated\/|package\.json$)/;
const PUBLIC_CALLS = /^minreflux\/(?!types\/|(case|outcome|settlement)\.hpp$)/;

/** The file that an import names, from the project's root; nothing for a library. */
function targetOf(tree, file, name) {
  if (name.startsWith(".")) return posix.join(tree, dirname(file), name);
  const isInternal = /\.[ch]pp$/.test(file) && !name.startsWith("minreflux/");
  return isInternal ? posix.join(tree, name) : undefined;
}

const folderOf = (file) => (file.includes("/") ? file.split("/")[0] : ".");

function faultsOf(tree, order, file) {
  const own = order.indexOf(folderOf(file));
  if (own < 0) return [`is in a folder that .config/layers.json does not list`];
  return [...readFileSync(join(tree, file), "utf8").matchAll(IMPORT)].flatMap(([, name]) => {
    if (name.startsWith("#") && tree !== "web/src") return `imports ${name}, which is for the page`;
    if (PUBLIC_CALLS.test(name) && folderOf(file) !== "calls") return `sees the calls of ${name}`;
    const target = targetOf(tree, file, name);
    if (!target) return [];
    if (!target.startsWith(`${tree}/`)) {
      return tree === "wasm/src" && ALLOWED_OUTSIDE.test(target) ? [] : `reaches out to ${name}`;
    }
    const folder = folderOf(target.slice(tree.length + 1));
    return order.indexOf(folder) > own ? `imports ${name}, from a later folder` : [];
  });
}

const layers = JSON.parse(readFileSync(".config/layers.json", "utf8"));
const faults = Object.entries(layers).flatMap(([tree, order]) =>
  readdirSync(tree, { recursive: true })
    .filter((file) => /\.(tsx?|[ch]pp)$/.test(file))
    .flatMap((file) => faultsOf(tree, order, file).map((fault) => `${tree}/${file} ${fault}.`)),
);
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
