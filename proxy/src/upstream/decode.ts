import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

const BYTE_ORDER_MARKS: [encoding: string, bytes: number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** Latin text in UTF-16 has a zero in every other byte, with a mark or without. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  if (marked) return marked[0];
  if (bytes[0] && bytes[1] === 0 && bytes[3] === 0) return 'utf-16le';
  return bytes[0] === 0 && bytes[1] && bytes[2] === 0 ? 'utf-16be' : undefined;
}

function declaredLegacyEncoding(bytes: Uint8Array, contentType: string): string {
  const head = `${contentType} ${Buffer.from(bytes.subarray(0, 2048)).toString('latin1')}`;
  const labels = [...head.matchAll(/(?:charset|encoding)\s*=\s*["']?([\w-]+)/gi)].map(([, label = '']) => label);
  return labels.find((label) => !/^(utf|(us-)?ascii)/i.test(label) && iconv.encodingExists(label)) ?? 'windows-1252';
}

/** Each run of non-ASCII bytes is UTF-8 if it can be, else Windows-1252. */
function decodeMixed(bytes: Uint8Array): string {
  return Buffer.from(bytes)
    .toString('latin1')
    .replace(/[\x80-\xff]+/g, (run) => {
      const part = Buffer.from(run, 'latin1');
      return isUtf8(part) ? part.toString() : iconv.decode(part, 'windows-1252');
    });
}

/**
 * Campus servers declare their encoding wrongly or not at all, so the bytes come first: legacy text is almost
 * never valid UTF-8 by chance. A declaration only picks among the legacy encodings.
 */
export function decodeText(bytes: Uint8Array, contentType = ''): string {
  const marked = markedEncoding(bytes);
  if (marked) return iconv.decode(Buffer.from(bytes), marked);
  const asUtf8 = new TextDecoder().decode(bytes);
  if (isUtf8(bytes)) return asUtf8;
  const broken = asUtf8.split('\ufffd').length - 1;
  // One stray byte from a template must not garble a page that is otherwise UTF-8.
  if ((asUtf8.match(/[\u00a0-\u2fff]/g)?.length ?? 0) > broken) return decodeMixed(bytes);
  const declared = declaredLegacyEncoding(bytes, contentType);
  return iconv.decode(Buffer.from(bytes), /^(iso-?8859-?1|latin-?1)$/i.test(declared) ? 'windows-1252' : declared);
}
