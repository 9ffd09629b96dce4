// What the services need to have a campus read. `threads.ts` does it beside the server, and `jobs.ts` in place.
import type { HttpRequest } from '@hftl/connectors/http/send';
import type { Page } from '@hftl/connectors/http/transport';
import type { WordsByTable } from '@hftl/shared/campus-words';
import type { Day } from '@hftl/shared/time/days';
import type { Purpose } from '../upstream/upstream.ts';

/** One call of a function in `jobs.ts`. It is copied to another thread, so all of it is plain data. */
export interface Job {
  name: string;
  args: unknown[];
  today: Day;
  /** The job carries its campus's words, because all campuses share the threads. */
  words?: WordsByTable;
}

export interface PlainAnswer {
  status: number;
  headers: Record<string, string | string[] | undefined>;
  bytes: Uint8Array;
}

/** The server sends a job's requests itself, so that they count against the campus's limits. */
export interface CampusAccess {
  send(request: HttpRequest, purpose: Purpose): Promise<PlainAnswer>;
  /** Has had each page that the job opened, signed-in ones too, by the time that the job ends. */
  onPage?: (page: Page) => void;
}

export type Reader = (job: Job, campus: CampusAccess) => Promise<unknown>;
