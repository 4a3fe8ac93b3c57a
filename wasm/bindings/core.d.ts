/** The module that Emscripten builds from bindings.cpp. Calls return an address in the heap. */
export type CaseCall =
  | "solve"
  | "sectionsAt"
  | "simulate"
  | "check"
  | "design"
  | "stageCurve"
  | "compare"
  | "sweep"
  | "rootDiagram"
  | "mcCabeThiele"
  | "volatilities";

export type Core = Record<CaseCall, (onProgress?: (done: number) => void) => number> & {
  /** A new view whenever the memory has grown. */
  HEAPF64: Float64Array;
  reserve(count: number): number;
  compounds(): number;
  findCompound(): number;
};

export default function createCore(options: {
  wasmBinary: Uint8Array;
  locateFile: (name: string) => string;
}): Promise<Core>;
