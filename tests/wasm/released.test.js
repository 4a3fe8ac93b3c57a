// What a release returned and saved must hold in every later one. New fields may come beside it.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readLink } from "../../wasm/src/formats/link.ts";
import { CASES, NAMED_CASES, RELEASES, SAVED_FILES, writeInputs } from "../released/requests.js";
import { inProject, run, temporaryFolder } from "../support/processes.js";
import { ok, read, solver } from "../support/solver.js";

// A margin gives the share by which the field of a name may move, or nothing if only its type holds.
const exactly = () => 1e-7;
const shapeOnly = () => undefined;

/** Better data may move what rests on the compound table. Traces and stage counts move most. */
function lookedUp(field) {
  if (field === "molarMass") return 0.001;
  if (/^boilingPoint$|temperature$/i.test(field)) return 0.01;
  const figures =
    /^(criticalPressure|latentHeat|alpha|top|bottom|rmin|reflux|vreb|vrebMin|condenser|reboiler|diameter)$/;
  return figures.test(field) ? 0.05 : undefined;
}

/** Where the actual value lacks or changes something of the recorded one. */
function departures(actual, expected, margin, path = "result") {
  const field = path.split(".").at(-1);
  const isExact = margin === exactly;
  if (typeof expected === "number" && Number.isFinite(actual)) {
    const share = margin(field) ?? Infinity;
    if (!(Math.abs(actual - expected) > share * Math.abs(expected) + 1e-9)) return [];
  } else if (expected && typeof expected === "object" && actual && typeof actual === "object") {
    // A compound may gain synonyms.
    const keepsLength = Array.isArray(expected) && field !== "synonyms";
    const keys = [...Object.keys(expected), ...(keepsLength ? ["length"] : [])];
    const followsStages = !isExact && Array.isArray(actual) && /^(profile|points)$/.test(field);
    return (followsStages ? ["0"] : keys).flatMap((key) =>
      departures(actual[key], expected[key], key === "length" ? exactly : margin, `${path}.${key}`),
    );
  } else if (!isExact && field === "message" && typeof actual === "string") {
    return [];
  }
  return actual === expected ? [] : [`${path} is ${JSON.stringify(actual)}, not ${expected}`];
}

/**
 * The first release had α from vapor pressures alone. The second had no kij for a light gas, and no
 * energy balance in its McCabe–Thiele diagram. Those are corrected results.
 */
const isCorrected = (release, { call, name, options }) =>
  call === "volatilities"
    ? !options?.temperature && (release === RELEASES[0] || name === "namedWithSpecs")
    : call === "mcCabeThiele" && name in NAMED_CASES;

/** What rests on the compound table may gain a warning. */
const withKnownWarnings = ({ diagnostics }, { result }) =>
  diagnostics.filter(
    ({ code, severity }) =>
      severity === "error" || result.diagnostics.some((known) => known.code === code),
  );

/** The first release's calls lacked the warnings of the solved case, and that of an empty section. */
function withFirstWarnings(actual, { call, name, result }) {
  const ofCase = call === "solve" ? [] : solver.solve(CASES[name]).diagnostics;
  const holds = (list, code) => list.some((diagnostic) => diagnostic.code === code);
  return actual.diagnostics.filter(
    ({ code }) =>
      holds(result.diagnostics, code) || !(holds(ofCase, code) || code === "empty-section"),
  );
}

/** The words at the start of each line, which stay when its figures move. */
const labelsOf = (text) => text.split("\n").map((line) => line.split(/ {2}|\d/)[0]);

describe.each(RELEASES)("release %s", (release) => {
  const pathOf = (name) => inProject(`tests/released/${release}/${name}`);
  const recorded = (name) => JSON.parse(readFileSync(pathOf(`${name}.json`)));
  const saved = Object.entries(SAVED_FILES).filter(([file]) => existsSync(pathOf(file)));

  test.each(recorded("calls"))("$call of $name, $options", (row) => {
    const { call, name, options, result } = row;
    const actual = solver[call](CASES[name], options);
    let warnings = actual.diagnostics;
    if (name in NAMED_CASES) warnings = withKnownWarnings(actual, row);
    else if (release === RELEASES[0]) warnings = withFirstWarnings(actual, row);
    // A later release may say more after a message.
    const diagnostics = warnings.map((diagnostic, n) => ({
      ...diagnostic,
      message: diagnostic.message.slice(0, result.diagnostics[n]?.message.length),
    }));
    const margin = isCorrected(release, row) ? shapeOnly : name in NAMED_CASES ? lookedUp : exactly;
    expect(departures({ ...actual, diagnostics }, result, margin)).toEqual([]);
  });

  test.each(recorded("compounds"))("the compound $name", (compound) => {
    const listed = solver.compounds().find(({ name }) => name === compound.name);
    expect(solver.findCompound(compound.cas)).toEqual(listed);
    expect(departures(listed, compound, lookedUp)).toEqual([]);
  });

  describe("the command", () => {
    const cwd = temporaryFolder();
    writeInputs(cwd);
    const minreflux = (command) =>
      run(process.execPath, [inProject("wasm/dist/cli.js"), ...command.split(" ")], { cwd });

    test.each(recorded("commands"))("$command", ({ command, status, stdout }) => {
      const done = minreflux(command);
      expect(done.status).toBe(status);
      if (/ (\w+)\./.exec(command)[1] in NAMED_CASES) {
        expect(labelsOf(done.stdout)).toEqual(expect.arrayContaining(labelsOf(stdout)));
      } else if (command.startsWith("link")) {
        const [now, then] = [done.stdout, stdout].map((link) => ok(readLink(link)).content);
        expect(done.stdout.split("#")[0]).toBe(stdout.split("#")[0]);
        expect({ ...now, answer: undefined }).toEqual(then);
      } else if (typeof stdout === "object") {
        expect(departures(JSON.parse(done.stdout), stdout, exactly)).toEqual([]);
      } else {
        expect(done.stdout.split("\n")).toEqual(expect.arrayContaining(stdout.split("\n")));
      }
    });

    test.each(saved.filter(([file]) => !file.endsWith(".xlsx")))(
      "writes the inputs of %s as it did",
      (file, name) => {
        minreflux(`export ${name}.json --out saved-${file}`);
        const inputsOf = (path) => readFileSync(path, "utf8").split("Results")[0];
        expect(inputsOf(join(cwd, `saved-${file}`))).toBe(inputsOf(pathOf(file)));
      },
    );
  });

  test.each(saved)("the saved %s opens whole", async (file, name) => {
    const [asJson] = saved.find((other) => other[1] === name && other[0].endsWith(".json"));
    const opened = ok(await read(readFileSync(pathOf(file))));
    expect(opened.content.case).toEqual(JSON.parse(readFileSync(pathOf(asJson))));
  });
});
