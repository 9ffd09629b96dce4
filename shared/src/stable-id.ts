/** A short id that is the same on every server (64-bit FNV-1a). It is no secure hash, so never hide a secret with it. */
export function stableId(...parts: (string | null)[]): string {
  let hash = 0xcbf29ce484222325n;
  for (const character of parts.join('\n')) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(character.codePointAt(0) ?? 0)) * 0x100000001b3n);
  }
  return hash.toString(36);
}
