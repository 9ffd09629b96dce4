// A small page can give a huge result: each date repeats the texts of its series, and each link the page's address.
// On the reader thread these repeats share their memory. The server would get a copy of each, and run out of heap.
import { requireAtMost } from '@hftl/connectors/pages/load';

/** About 20,000 dates. The server needs up to a second to copy, check and compress that much. */
const MAX_RESULT_CHARACTERS = 10_000_000;

/** Throws `too-large` as soon as the names and texts in `result` are past the limit. */
export function requireSmallResult(result: unknown): void {
  let characters = 0;
  const count = (value: unknown): void => {
    characters += typeof value === 'string' ? value.length : 1;
    requireAtMost(MAX_RESULT_CHARACTERS, 'characters in its result', characters);
    if (Array.isArray(value)) value.forEach(count);
    else if (value && typeof value === 'object' && !ArrayBuffer.isView(value)) Object.entries(value).forEach(count);
  };
  // A result that is one text is passed on as it is, and its job has limited it.
  if (typeof result !== 'string') count(result);
}
