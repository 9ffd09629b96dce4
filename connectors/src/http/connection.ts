import { AppError } from '@hftl/shared/protocol/errors';

/** A byte stream to a server, inside TLS where the address asks for it. */
export interface Wire {
  /** Gives nothing once the server has closed, and throws where the connection broke. */
  read(): Promise<Uint8Array | undefined>;
  /** A failure shows in `read`. */
  write(bytes: Uint8Array): void;
  close(): void;
}

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const MOST_ARGUMENTS = 8192;

/** `TextDecoder` has no true Latin-1. */
function byteString(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += MOST_ARGUMENTS)
    text += String.fromCharCode(...bytes.subarray(at, at + MOST_ARGUMENTS));
  return text;
}

/** A wire, read by lines and by counts. */
export class Connection {
  readonly host: string;
  /** Bytes since the last request. */
  received = 0;
  /** More than stray line ends is among them. */
  hasAnswered = false;
  private readonly wire: Wire;
  private unread: Uint8Array = new Uint8Array();
  private arriving: Promise<boolean> | undefined;

  constructor(wire: Wire, host: string) {
    this.wire = wire;
    this.host = host;
  }

  get hasUnread(): boolean {
    return this.unread.length > 0;
  }

  send(request: string): void {
    this.received = 0;
    this.hasAnswered = false;
    this.wire.write(Uint8Array.from(request, (byte) => byte.charCodeAt(0)));
  }

  /** Waits for a byte, and is false once the server has closed. */
  async hasMore(): Promise<boolean> {
    while (!this.hasUnread) {
      // One who watches an idle connection and the next request wait for the same read.
      this.arriving ??= this.receive();
      if (!(await this.arriving)) return false;
    }
    return true;
  }

  /** At least one byte, and at most `most`. */
  async take(most = Number.POSITIVE_INFINITY): Promise<Uint8Array> {
    if (!(await this.hasMore())) throw this.cut();
    return this.shift(most);
  }

  /** Without its LF or CRLF. Null where it is longer than `most`. */
  async line(most: number): Promise<string | null> {
    let line = '';
    while (line.length <= most) {
      if (!this.hasUnread && !(await this.hasMore())) throw this.cut();
      const end = this.unread.indexOf(LINE_FEED);
      line += byteString(this.shift(end < 0 ? most + 1 : end + 1));
      if (end >= 0 && line.length <= most) return line.slice(0, line.endsWith('\r\n') ? -2 : -1);
    }
    return null;
  }

  close(): void {
    this.wire.close();
  }

  private shift(most: number): Uint8Array {
    const bytes = this.unread.subarray(0, most);
    this.unread = this.unread.subarray(bytes.length);
    return bytes;
  }

  private async receive(): Promise<boolean> {
    const bytes = await this.wire.read().catch((failure: unknown) => {
      throw failure instanceof AppError ? failure : this.cut();
    });
    if (!bytes) return false;
    this.unread = bytes;
    this.received += bytes.length;
    this.hasAnswered ||= bytes.some((byte) => byte !== LINE_FEED && byte !== CARRIAGE_RETURN);
    this.arriving = undefined;
    return true;
  }

  private cut(): AppError {
    const when = this.hasAnswered ? 'in the middle of its answer' : 'without an answer';
    return new AppError('campus-unreachable', `${this.host} closed the connection ${when}.`);
  }
}
