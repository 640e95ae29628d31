// What a thrown value means to the user.

/** A trap, such as running out of memory, says only "unreachable". */
export function messageOf(error: unknown): string {
  if (error instanceof WebAssembly.RuntimeError) {
    return "Chromashop ran out of memory or met an internal fault. If this repeats, save your work and reload.";
  }
  return error instanceof Error ? error.message : String(error);
}
