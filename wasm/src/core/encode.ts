// Writes a case in the order that bindings/conversions.hpp reads it.
import type { CompoundCase } from "../case.js";
import { molPerSecond } from "../formats/units.js";
import { KINDS, MEASURES } from "./schema.js";
import type { Writer } from "./wire.js";

export function writeCase(out: Writer, column: CompoundCase): void {
  out.list(column.components, (component) => {
    out.text(component.name);
    out.number(component.alpha ?? 0);
    out.optional(component.latentHeat);
    out.number(component.alpha === undefined || component.alphaSource === "table" ? 1 : 0);
  });
  out.list(column.streams, (stream) => {
    out.text(stream.name);
    out.number(KINDS.indexOf(stream.kind));
    out.list(stream.flows ?? [], (flow) => {
      out.optional(flow);
    });
    out.number(stream.q ?? 1);
  });
  out.list(column.specs ?? [], (spec) => {
    out.text(spec.stream);
    out.list(spec.component === undefined ? [] : [spec.component], (name) => {
      out.text(name);
    });
    out.number(MEASURES.indexOf(spec.measure));
    out.optional(spec.min);
    out.optional(spec.max);
  });
  out.optional(molPerSecond(column.flowUnit));
}
