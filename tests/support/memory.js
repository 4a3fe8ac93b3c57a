/** A solver and the WebAssembly memory behind it, which the package keeps to itself. */
export async function solverWithMemory(createSolver) {
  const { instantiate } = WebAssembly;
  let memory;
  WebAssembly.instantiate = async (...given) => {
    const made = await instantiate(...given);
    const exported = Object.values((made.instance ?? made).exports);
    memory = exported.find((item) => item instanceof WebAssembly.Memory);
    return made;
  };
  try {
    const solver = await createSolver();
    return { solver, memory };
  } finally {
    WebAssembly.instantiate = instantiate;
  }
}

/** Where written memory ends. A small leak shows here long before the memory has to grow. */
export function highWaterMark(memory) {
  return 4 * new Uint32Array(memory.buffer).findLastIndex((word) => word !== 0);
}

/** How many bytes `work` changes, counted in blocks. */
export function bytesTouched(memory, work) {
  const block = 256;
  const before = Buffer.from(memory.buffer.slice(0));
  work();
  const after = Buffer.from(memory.buffer);
  const zeros = Buffer.alloc(block);
  let touched = 0;
  for (let at = 0; at < after.length; at += block) {
    const old = at < before.length ? before.subarray(at, at + block) : zeros;
    if (!old.equals(after.subarray(at, at + block))) touched += block;
  }
  return touched;
}
