// npm clones the last commit and builds all of it, which takes minutes.
import { pathToFileURL } from "node:url";
import { testInstalled } from "../support/installed.js";
import { inProject } from "../support/processes.js";

testInstalled(() => `git+${pathToFileURL(inProject(""))}`, 1_200_000);
