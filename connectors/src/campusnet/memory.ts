// What one check hands to the next, so that it need not open every semester and module again. The phone stores it
// encrypted, as the `hint`. It holds no session number, since pages are named by `PageLink`.
import type { ListHint } from '@hftl/shared/protocol/grade-check';
import { HINT_LIMITS } from '@hftl/shared/protocol/hint-limits';
import { addressOf, type PageLink, toPageLink, VISITOR } from './addresses.ts';
import type { PrintedResult } from './pages/rows.ts';
import type { Menu } from './session.ts';

export interface RememberedPage {
  /** A hash of the results that the page's modules had when it was read. It shows when the page is outdated. */
  stamp: string;
  rows: PrintedResult[];
}

export interface Memory {
  welcomeUrl?: string;
  menu: Menu;
  /** The semesters to choose from, newest first. */
  semesters: { id: string; name: string }[];
  /** The id of the semester that the campus shows by itself. Empty where that is not known. */
  currentSemester: string;
  pages: Partial<Record<string, RememberedPage>>;
}

/** Change this with the shape of `Memory`, or when a reader gives other rows. Every phone then reads all pages anew. */
const FORMAT = 'campusnet-2';
const MAX_UNPACKED_BYTES = 500_000;
const NOWHERE = new URL('https://campus.invalid/');

/** Gives a row's links a visitor's number. Only their arguments are ever used. */
export function withoutSession(row: PrintedResult): PrintedResult {
  const asVisitor = (url: string): string => addressOf(toPageLink(new URL(url)), VISITOR, NOWHERE);
  const { detailsUrl, distributionUrl } = row;
  return {
    ...row,
    detailsUrl: detailsUrl && asVisitor(detailsUrl),
    distributionUrl: distributionUrl && asVisitor(distributionUrl),
  };
}

/** The phone sends the hint with each check, so it is compressed. One that is still too long is left out. */
export async function toHint(memory: Memory): Promise<ListHint> {
  const stream = new Blob([JSON.stringify(memory)]).stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const packed = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return packed.length > HINT_LIMITS.memory ? [] : [{ node: FORMAT, name: null, memory: packed }];
}

async function unpack(packed: string): Promise<string> {
  const bytes = Uint8Array.from(atob(packed), (sign) => sign.charCodeAt(0));
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > MAX_UNPACKED_BYTES) throw new RangeError('The hint is too large.');
      controller.enqueue(chunk);
    },
  });
  return new Response(
    new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate')).pipeThrough(limit),
  ).text();
}

const isLink = (link?: PageLink): boolean => Boolean(link?.args.every((argument) => /^(-N\d+)?$/.test(argument)));

/** Undefined for another system's hint, and for a damaged one: then the check reads everything. */
export async function fromHint(hint: ListHint = []): Promise<Memory | undefined> {
  const packed = hint.find(({ node }) => node === FORMAT)?.memory;
  if (!packed) return undefined;
  try {
    const memory: Memory = JSON.parse(await unpack(packed));
    // The hint comes from a client. A row without a title, or with a broken link, throws here and not in the check.
    const isWhole =
      Object.entries(memory.menu).every(([program, link]) => link?.program === program && isLink(link)) &&
      memory.semesters.every(({ id }) => /^\d+$/.test(id)) &&
      Object.values(memory.pages).every((page) =>
        page?.rows.map(withoutSession).every(({ title }) => title.length >= 0),
      );
    return isWhole ? memory : undefined;
  } catch {
    return undefined;
  }
}
