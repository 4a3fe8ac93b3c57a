import type { JSX } from "preact";
import { Messages } from "../controls/controls.js";
import { MoreTime } from "../controls/outcome.js";
import { search } from "../state/answer.js";
import { diagnostics } from "../state/notes.js";
import { leadingJob, showsReal } from "../state/real-answer.js";
import { draft } from "../state/store.js";
import { Compounds } from "./compounds.js";
import { Conditions } from "./conditions.js";
import { Grid } from "./grid.js";
import { Specs } from "./specs.js";
import { Trays } from "./trays.js";

export function Editor(): JSX.Element {
  const { specs } = draft.value;
  const homeless = diagnostics.value.filter(({ path = "" }) => {
    const [list = "", index] = path.split(".");
    if (list === "specs") return !(Number(index) < specs.length);
    return list === "streams"
      ? index === undefined
      : !["components", "pressure", "bottomPressure", "murphree"].includes(list);
  });
  return (
    <section class="editor" aria-label="Inputs">
      <Grid />
      <Conditions />
      <Trays />
      <Specs />
      <Messages atCells of={homeless} />
      <MoreTime job={showsReal.value ? leadingJob.value : search} of={homeless} />
      <Compounds />
    </section>
  );
}
