// The checks that keep the code in shape, each shown to fail on the fault that it is for.
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { writeBinding } from "../../.scripts/write-binding.mjs";
import { edited } from "../support/cases.js";
import { inProject, run, temporaryFolder } from "../support/processes.js";

const scratch = temporaryFolder();
let copies = 0;

/** A copy of these parts of the project, with some files changed or added. */
function copyOf(parts, changes = {}) {
  const cwd = join(scratch, String(copies++));
  for (const part of parts) cpSync(inProject(part), join(cwd, part), { recursive: true });
  for (const [file, change] of Object.entries(changes)) {
    mkdirSync(dirname(join(cwd, file)), { recursive: true });
    writeFileSync(
      join(cwd, file),
      typeof change === "string" ? change : change(readFileSync(join(cwd, file), "utf8")),
    );
  }
  return cwd;
}

describe("the order of folders", () => {
  const check = (changes) =>
    run(process.execPath, [inProject(".scripts/check-layers.mjs")], {
      cwd: copyOf([".config", "core/src", "wasm/src", "web/src"], changes),
    });

  test("holds", () => expect(check()).toMatchObject({ status: 0, stderr: "" }));

  test.each([
    ["core/src/method/new.cpp", '#include "calls/editing.hpp"', "later folder"],
    ["core/src/staging/new.cpp", '#include "minreflux/solve.hpp"', "sees the calls"],
    ["core/src/extra/new.cpp", "", "does not list"],
    ["wasm/src/model/new.ts", 'export * from "../plots/scene.js";', "later folder"],
    ["web/src/state/new.ts", 'await import("../app.js");', "later folder"],
    [
      "web/src/shell/new.ts",
      'import { sum } from "../../../wasm/src/base/numbers.js";',
      "reaches out",
    ],
  ])("is broken by %s with %j", (file, text, words) => {
    expect(check({ [file]: text })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(words),
    });
  });
});

describe("the two ends of the binding", () => {
  const description = JSON.parse(readFileSync(inProject("wasm/generated/description.json")));
  const compile = (edit) => {
    const { types } = writeBinding(edited(description, edit));
    const cwd = copyOf(
      ["wasm/src", "wasm/generated", "wasm/tsconfig.json", "wasm/tsconfig.types.json"],
      { "wasm/generated/binding.d.ts": types },
    );
    symlinkSync(inProject("node_modules"), join(cwd, "node_modules"));
    return run(inProject("node_modules/.bin/tsc"), ["-p", "wasm/tsconfig.types.json"], { cwd })
      .stdout;
  };
  const fieldOf = (struct, name) => struct.fields.find((field) => field.name === name);

  test("agree", () => expect(compile(() => {})).toBe(""));

  test.each([
    [
      "a result field that is always there",
      ({ structs }) => delete fieldOf(structs.Solution, "proved").omitted,
    ],
    [
      "a further optional field, deep down",
      ({ structs }) =>
        structs.Bound.fields.push({ name: "extra", type: { optional: "number" }, omitted: true }),
    ],
    ["a case field that is not sent", ({ structs }) => structs.Stream.fields.pop()],
  ])("disagree over %s", (_, edit) => expect(compile(edit)).toContain("agreement.ts"));

  test("account for every member of a struct", () => {
    expect(description.structs.Duties).toMatchObject({ members: 2, named: 2 });
    const grown = edited(description, ({ structs }) => structs.Duties.members++);
    expect(() => writeBinding(grown)).toThrow("Duties has 3 members");
  });
});
