// The campus's answers to one job. A job that is started anew gets them again, so no request goes out twice.
import { withCookies } from '@hftl/connectors/http/failed-cookies';
import { AppError } from '@hftl/shared/protocol/errors';
import { type Outcome, type PlainRequest, pack, unpack } from './messages.ts';
import type { CampusAccess, PlainAnswer } from './reader.ts';

/** The bytes that all running jobs may still take. Pages can arrive faster than they are read. */
export interface ByteBudget {
  left: number;
}

export const tooHardToRead = (): AppError =>
  new AppError('too-large', 'The campus sent a page that takes too much time or memory to read.');

/** The cookies still count, since the job's sign-out needs them. */
function refuse({ headers }: PlainAnswer, reason: AppError): never {
  throw withCookies(reason, headers['set-cookie']);
}

export class Recording {
  private readonly campus: CampusAccess;
  private readonly budget: ByteBudget;
  private readonly answers = new Map<string, Promise<Outcome<PlainAnswer>>>();
  private bytes = 0;
  /** No further answer is read. Requests still go out, so that the job can sign out. */
  private isClosed = false;

  constructor(campus: CampusAccess, budget: ByteBudget) {
    this.campus = campus;
    this.budget = budget;
  }

  /**
   * Returns the function that names the requests of a new run, alike in every run. A form goes by its place alone:
   * it may hold a password, and so must not be sent again even if its address differs.
   */
  newNames(): (request: PlainRequest) => string {
    const counts = new Map<string, number>();
    return ({ form, url }) => {
      const kind = form === undefined ? url : 'form';
      counts.set(kind, (counts.get(kind) ?? 0) + 1);
      return `${counts.get(kind)} ${kind}`;
    };
  }

  answerTo(name: string, request: PlainRequest): Promise<Outcome<PlainAnswer>> {
    const answer = this.answers.get(name) ?? pack(this.send(request));
    this.answers.set(name, answer);
    return answer;
  }

  /** Puts an error in place of this answer and of all that are yet to come. False if that was done before. */
  refuseFrom(name: string): boolean {
    const answer = this.answers.get(name);
    if (this.isClosed || !answer) return false;
    this.isClosed = true;
    this.answers.set(name, pack(answer.then((outcome) => refuse(unpack(outcome), tooHardToRead()))));
    return true;
  }

  end(): void {
    this.isClosed = true;
    this.budget.left += this.bytes;
  }

  private async send({ url, headers, form, isSignOut, purpose }: PlainRequest): Promise<PlainAnswer> {
    const request = {
      url: new URL(url),
      headers,
      isSignOut,
      form: form === undefined ? form : new URLSearchParams(form),
    };
    const answer = await this.campus.send(request, purpose);
    if (this.isClosed) refuse(answer, tooHardToRead());
    if (answer.bytes.length > this.budget.left)
      refuse(answer, new AppError('rate-limited', 'Too many pages are waiting to be read. Try again in a minute.'));
    this.bytes += answer.bytes.length;
    this.budget.left -= answer.bytes.length;
    return { status: answer.status, headers: answer.headers, bytes: answer.bytes };
  }
}
