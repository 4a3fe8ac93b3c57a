import { describe, expect, test } from "vitest";
import { canonicalCase } from "../../wasm/src/model/canonical-case.ts";
import { writeCaseJson } from "../../wasm/src/formats/case-file.ts";
import { readLink, writeFragment, writeLink } from "../../wasm/src/formats/link.ts";
import { codesOf, example } from "../support/cases.js";
import { seeded, times } from "../support/random.js";
import { fullCase } from "../support/samples.js";
import { ok, read, solver } from "../support/solver.js";

// Links that people hold must open in every later release. Never write these again.
const EXAMPLE_1 =
  "https://example.org/#v1.dc6xDoIwEMbxd7n5bGgVxI7G-BKGocIRGktLaKMmpO9umaCD2w2_f75boFWeQC7wptlrZ0FyhNaNk7Nkgwf5WMCqMRGwh4G-yhIgKDMNCmTJOK_qiBmZQmYEE2UmXJsDHhsEH2ZSYzZ3S-SlbZfOTvugjVFhzXrjPis8XVhdCoGCVeJYY9HsVu58i3uibpcdC6wK5DkXf7lYLZ4zft3004Xg0t-xifEHXeFzTQ";
const FULL_CASE =
  "https://example.org/#v1.dVLLbsIwEPwVtGeT5kEAcayqqpee2qqHioNJFmHh2KntABWKxIe0P8eXdA0pxEi1EsnZzMzOrmYPBbcIsz1s0FihFcwSBk44SUV41Vs0g5QNjodv21QVmuPhBxgspd6-KeEIsq60vFtRrTZobWOIluZxlDModFVrhcpZmH3sQfHKS6rhCndcITG4rFec-qVRlqXd54tuTOFxji_IAgOS5-aZWxKZjqNkQsKSO1J9Qk7902k0zVsWyNcu0M-jbJwEEF2ECDIQBycL4Eqr0HA7Z2CdQV4Foz0QZC1USddSWCekN9ptywOzmKlGShazeN5r8JhceUvEMmTQM_IEBp8wi2-NxqOe0HtPyIoSS8O3PbGu-9lCYCD918Cp-clFn3B_xS-0c5rW0Kd0jTzHL6rG4rym88q6RV3SEWaiQn4OEdSNEe7LlwSFkia_Od7PRfE0-pXrvfwxExxO6Mp3Pml5RG9Ls8BG4NbH3uBSNvQvjfK2_QX0lnTc";

test("frozen links open", () => {
  expect(ok(readLink(EXAMPLE_1)).content).toEqual({
    case: canonicalCase(example("ex1")),
    isLink: true,
  });
  expect(ok(readLink(FULL_CASE)).content).toEqual({
    case: canonicalCase(fullCase()),
    view: { reflux: 2.5 },
    isLink: true,
  });
});

test("every number comes back exactly", () => {
  const random = seeded(5);
  const flows = [
    5e-324,
    Number.MAX_VALUE,
    ...times(500, () => random.next() * 10 ** random.integer(-30, 30)),
  ];
  const link = writeLink("page.html#old", {
    case: example("ex1", ({ streams }) => (streams[1].flows = flows)),
  });
  expect(ok(readLink(link)).content.case.streams[1].flows).toEqual(flows);
});

test("a half-typed case is kept as typed", () => {
  const draft = { cells: [["1,", "abc"]] };
  expect(ok(readLink(writeFragment({ draft }))).content).toEqual({ draft });
});

test("line breaks and closing punctuation from a mail do no harm", () => {
  expect(readLink(`<${EXAMPLE_1.replace(/.{60}/g, "$&\r\n")}>.`)).toEqual(readLink(EXAMPLE_1));
});

test("a link that is cut off anywhere is explained", () => {
  for (let length = 0; length < EXAMPLE_1.length; length++) {
    expect(codesOf(readLink(EXAMPLE_1.slice(0, length)))).toEqual(["link-damaged"]);
  }
});

test("a changed character never gives another case", () => {
  const whole = readLink(EXAMPLE_1);
  for (let at = EXAMPLE_1.indexOf("#v1.") + 4; at < EXAMPLE_1.length; at++) {
    const result = readLink([...EXAMPLE_1].with(at, EXAMPLE_1[at] === "A" ? "z" : "A").join(""));
    // Padding bits carry nothing.
    if (result.status === "ok") expect(result).toEqual(whole);
    else expect(codesOf(result)).toEqual(["link-damaged"]);
  }
});

test("a later format asks for a newer release", () => {
  expect(codesOf(readLink(EXAMPLE_1.replace("#v1.", "#v2.")))).toEqual(["later-version"]);
});

describe("a case that leaves α to its compounds", () => {
  const byNames = (...names) => ({
    version: 1,
    model: "peng-robinson",
    components: names.map((name) => ({ name })),
    streams: [
      { name: "D", kind: "distillate", flows: [44, 1] },
      { name: "F", kind: "feed", flows: [45, 55] },
      { name: "B", kind: "bottoms" },
    ],
  });

  test("opens from a link as from a file", () => {
    const column = byNames("benzene", "toluene");
    const { content } = ok(read(writeLink("page.html", { case: column })));
    expect(content.case).toEqual(ok(read(JSON.stringify(column))).content.case);
    expect(content.case.components[0].alpha).toBeCloseTo(2.5, 0);
  });

  test("is refused for the name that is not known", () => {
    const result = read(writeLink("page.html", { case: byNames("benzene", "my solvent") }));
    expect(result.diagnostics[0].message).toContain("my solvent");
  });
});

describe("a file that the page saved", () => {
  const parts = { draft: { unit: "kg/h" }, view: { trays: "30" } };
  const saved = JSON.parse(writeCaseJson(example("ex1"), parts));

  test("holds its cells and view, and is a case to every call", () => {
    expect(read(JSON.stringify(saved))).toMatchObject({ diagnostics: [], content: parts });
    expect(solver.solve(saved)).toEqual(solver.solve(example("ex1")));
  });

  test("gives the case as it was edited in the file, not the cells", () => {
    const edited = structuredClone(saved);
    edited.streams[1].q = 0.5;
    const { content } = ok(read(JSON.stringify(edited)));
    expect([content.case.streams[1].q, content.draft]).toEqual([0.5, undefined]);
  });

  test("opens with a note if that part is damaged", () => {
    const result = ok(read(JSON.stringify({ ...saved, page: saved.page.slice(0, -9) })));
    expect(codesOf(result)).toEqual(["page-damaged"]);
  });
});
