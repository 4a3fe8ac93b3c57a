import { copyFileSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { RELEASES } from "../released/requests.js";
import { testInstalled } from "../support/installed.js";
import { inProject, outputOf, temporaryFolder } from "../support/processes.js";

describe("from the tarball", () => {
  testInstalled((folder) => {
    const args = ["pack", "--ignore-scripts", "--pack-destination", folder];
    outputOf("npm", args, { cwd: inProject("") });
    const tarball = readdirSync(folder).find((name) => name.endsWith(".tgz"));
    return join(folder, tarball);
  }, 120_000);
});

const CMAKE_LISTS = `
cmake_minimum_required(VERSION 3.20)
project(consumer CXX)
find_package(minreflux 0.1 REQUIRED)
add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE minreflux::minreflux)
`;

describe("with CMake", () => {
  const folder = temporaryFolder();

  test.for(RELEASES)("a program of release %s finds the core, and runs", (release) => {
    const cwd = join(folder, release);
    mkdirSync(cwd);
    const cmake = (...args) => outputOf("cmake", args, { cwd });
    writeFileSync(join(cwd, "CMakeLists.txt"), CMAKE_LISTS);
    copyFileSync(inProject(`tests/released/${release}/program.cpp`), join(cwd, "main.cpp"));
    cmake("--install", inProject("build/native"), "--prefix", join(cwd, "prefix"));
    cmake("-S", ".", "-B", "build", "-G", "Ninja", `-DCMAKE_PREFIX_PATH=${join(cwd, "prefix")}`);
    cmake("--build", "build");
    expect(outputOf(join(cwd, "build/consumer"), [])).toBe("1.100000");
  });
});
