/** Gives `value` after `ms` milliseconds. In a `Promise.race`, it limits how long the other work is waited for. */
export function after<Value = undefined>(ms: number, value?: Value): Promise<Value> {
  return new Promise((resolve) => setTimeout(resolve, ms, value));
}
