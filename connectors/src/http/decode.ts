// Turns the bytes of a page or file into text. The bytes decide, because campus servers often declare a wrong charset.
// No detecting library does this: chardet garbles a UTF-8 page over one stray byte and misses CampusNet's UTF-16, and
// jschardet is too large for the phone.

const LOST_LETTER = /\ufffd/g;
const GOOD_LETTER = /[^\p{ASCII}\ufffd]/gu;

function detectEncoding(bytes: Uint8Array, contentType: string): string {
  // Every page and calendar starts with an ASCII sign, so UTF-16 starts with its mark or with a zero byte beside that.
  if (bytes[1] === 0 || (bytes[0] === 0xff && bytes[1] === 0xfe)) return 'utf-16le';
  if (bytes[0] === 0 || (bytes[0] === 0xfe && bytes[1] === 0xff)) return 'utf-16be';
  const asUtf8 = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  const count = (letters: RegExp): number => asUtf8.match(letters)?.length ?? 0;
  // A page can hold U+FFFD itself. Only one that stands for a bad byte makes the text longer than its bytes.
  const isValid = new TextEncoder().encode(asUtf8).length === bytes.length;
  if (isValid || count(GOOD_LETTER) >= count(LOST_LETTER)) return 'utf-8';
  return contentType.includes('8859-15') ? 'iso-8859-15' : 'windows-1252';
}

export function decodeText(bytes: Uint8Array, contentType = ''): string {
  const decoder = new TextDecoder(detectEncoding(bytes, contentType));
  // Without `stream`, Node 20 reads Windows-1252 as Latin-1, which has no "€".
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
