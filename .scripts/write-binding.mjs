// Writes the JavaScript end of the wire, and its types, from the core's description of itself.
// wasm/bindings/wire.hpp gives the format; wasm/src/solver/wire.ts has the reader and the writer.

const plain = (name) => name.replaceAll("::", "");

const each = ({ length }, make) => Array.from({ length }, (_, n) => make(n));

/** An expression that reads a value of this type. */
function reading(type, index) {
  if (type === "number") return `from.${index ?? "number"}()`;
  if (type === "boolean") return "from.flag()";
  if (type === "string") return "from.text()";
  if (type.words) return `from.pick(${wordList(type)})`;
  if (type.struct) return `read${plain(type.struct)}(from)`;
  if (type.tuple) return `[${each(type, () => reading(type.tuple, index)).join(", ")}]`;
  if (type.optional) return `(from.flag() ? ${reading(type.optional, index)} : null)`;
  if (type.list === "number" && !index) return "from.numbers()";
  return `from.list((from) => ${reading(type.list, index)})`;
}

/** A statement that writes `value`. */
function writing(type, value) {
  if (type === "number" || type === "boolean") return `out.number(${value});`;
  if (type === "string") return `out.text(${value});`;
  if (type.words) return `out.pick(${wordList(type)}, ${value});`;
  if (type.struct) return `write${plain(type.struct)}(out, ${value});`;
  if (type.tuple)
    return `{ ${each(type, (n) => writing(type.tuple, `${value}[${n}]`)).join(" ")} }`;
  if (type.optional) return `if (out.present(${value})) ${writing(type.optional, value)}`;
  if (type.list) return `out.list(${value}, (out, item) => { ${writing(type.list, "item")} });`;
  throw new Error(`Nothing writes ${JSON.stringify(type)}.`);
}

const wordLists = new Map();

function wordList({ words }) {
  const list = JSON.stringify(words);
  if (!wordLists.has(list)) wordLists.set(list, `words${wordLists.size}`);
  return wordLists.get(list);
}

/** `suffix` is "Input" for the types that go into the core. */
function typeText(type, suffix = "", index = undefined) {
  const inner = (item) => typeText(item, suffix, index);
  if (type === "number" && index)
    return index === "streamKind" ? 'StreamInput["kind"] & {}' : "string";
  if (typeof type === "string") return type;
  if (type.words) return type.words.map((word) => `"${word}"`).join(" | ");
  if (type.struct) return plain(type.struct) + suffix;
  if (type.tuple) return `[${each(type, () => inner(type.tuple)).join(", ")}]`;
  return type.optional ? `${inner(type.optional)} | null` : `(${inner(type.list)})[]`;
}

function readerOf(name, fields) {
  const reads = fields.map(({ type, index }, n) => `const f${n} = ${reading(type, index)};`);
  const always = fields.flatMap(({ name: key, omitted, nullIfEmpty }, n) =>
    omitted ? [] : `${key}: ${nullIfEmpty ? `f${n}.length > 0 ? f${n} : null` : `f${n}`}`,
  );
  const ifAny = fields.flatMap(({ name: key, omitted, type }, n) =>
    omitted ? `if (f${n}${type.optional ? " !== null" : ".length > 0"}) value.${key} = f${n};` : [],
  );
  const members = fields.map(({ name: key, type, index, omitted, nullIfEmpty }) => {
    const text = typeText(omitted ? (type.optional ?? type) : type, "", index);
    return `${key}${omitted ? "?" : ""}: ${text}${nullIfEmpty ? " | null" : ""};`;
  });
  const body = [...reads, `const value = { ${always.join(", ")} };`, ...ifAny, "return value;"];
  return {
    code: `export function read${name}(from) {\n  ${body.join("\n  ")}\n}`,
    types: `export interface ${name} {\n  ${members.join("\n  ")}\n}`,
  };
}

function writerOf(name, fields) {
  const given = fields.map(({ name: key, type }) => [key, type.optional ?? type]);
  const body = given.map(([key, type]) => writing({ optional: type }, `value.${key}`));
  const members = given.map(([key, type]) => `${key}?: ${typeText(type, "Input")};`);
  return {
    code: `export function write${name}(out, value) {\n  ${body.join("\n  ")}\n}`,
    types: `export interface ${name}Input {\n  ${members.join("\n  ")}\n}`,
  };
}

/** Gives the text of a module and of its declarations. */
export function writeBinding({ models, calls, structs }) {
  for (const [name, { members, named }] of Object.entries(structs)) {
    if (members === named) continue;
    throw new Error(`${name} has ${members} members, and wasm/bindings accounts for ${named}.`);
  }
  const fieldsOf = (name) =>
    structs[name].fields.flatMap((field) => (field.base ? fieldsOf(field.base.struct) : field));
  const structsIn = (type) => {
    if (type.struct)
      return [type.struct, ...fieldsOf(type.struct).flatMap((f) => structsIn(f.type))];
    const item = type.optional ?? type.list ?? type.tuple;
    return item ? structsIn(item) : [];
  };
  const partsFor = (root, key, make) =>
    [
      ...new Set(
        [{ struct: root }, ...Object.values(calls).map((call) => call[key])].flatMap(structsIn),
      ),
    ].map((name) => make(plain(name), fieldsOf(name)));
  const parts = [
    ...partsFor("Outcome", "result", readerOf),
    ...partsFor("Case", "options", writerOf),
  ];
  const byCall = (line) =>
    Object.entries(calls)
      .map(([name, call]) => `  ${name}: ${line(call)}`)
      .join("\n");
  const table = byCall(
    ({ options, result }) =>
      `{ write: write${options.struct}, read: (from) => ${reading(result)} },`,
  );
  const code = [
    ...[...wordLists].map(([list, name]) => `const ${name} = ${list};`),
    ...parts.map((part) => part.code),
    `export const REAL_MODELS = ${JSON.stringify(models)};`,
    `export const CALLS = {\n${table}\n};`,
  ];
  const types = [
    ...parts.map((part) => part.types),
    `export interface Options {\n${byCall(({ options }) => `${typeText(options, "Input")};`)}\n}`,
    `export interface Results {\n${byCall(({ result }) => `${typeText(result)};`)}\n}`,
    `export type RealModel = ${typeText({ words: Object.keys(models) })};`,
    "export const REAL_MODELS: Record<RealModel, string>;",
    "export function readOutcome(from: object): Outcome;",
    "export function writeCase(out: object, value: CaseInput): void;",
    `export const CALLS: {
  [Name in keyof Results]: {
    write(out: object, options: Options[Name]): void;
    read(from: object): Results[Name];
  };
};`,
  ];
  return { code: `${code.join("\n")}\n`, types: `${types.join("\n")}\n` };
}
