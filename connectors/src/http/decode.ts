// Turns the bytes of a page or file into text. The bytes decide, because campus servers often declare a wrong charset.
import { analyse } from 'chardet';

const UNICODE = ['UTF-16LE', 'UTF-16BE', 'UTF-8'];
const MAX_SAMPLE_BYTES = 2048;
const SPACE = 0x20;

/** Undefined if the bytes are in a legacy encoding, with one byte per letter. */
function detectUnicode(bytes: Uint8Array): string | undefined {
  // chardet knows UTF-16 only by its byte order mark, and CampusNet's calendar export has none.
  if (bytes[1] === 0) return 'UTF-16LE';
  if (bytes[0] === 0) return 'UTF-16BE';
  // chardet is too slow for whole pages. It gets the non-ASCII letters only, each with the byte that follows it.
  const sample = bytes.filter((byte, at) => byte > 0x7f || (bytes[at - 1] ?? 0) > 0x7f).subarray(0, MAX_SAMPLE_BYTES);
  const matches = analyse(Uint8Array.of(...sample, SPACE));
  // Its ranking is no help with few umlauts: it puts Latin-1 first for "Müller" in UTF-8.
  return UNICODE.find((encoding) => matches.some(({ name }) => name === encoding));
}

export function decodeText(bytes: Uint8Array, contentType = ''): string {
  const legacy = contentType.includes('8859-15') ? 'iso-8859-15' : 'windows-1252';
  const decoder = new TextDecoder(detectUnicode(bytes) ?? legacy);
  // Without `stream`, Node 20 reads Windows-1252 as Latin-1, which has no "€".
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
