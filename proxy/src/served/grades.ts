import type { Credentials, Distribution, ListHint, RegisteredExam } from '@hftl/shared/api';
import { AppError } from '@hftl/shared/errors';
import pLimit, { type LimitFunction } from 'p-limit';
import type { FoundTranscript, GradeSystem } from '../campus/grade-system.ts';
import { hisInOneSystem } from '../campus/hisinone/system.ts';
import { qisSystem } from '../campus/qis/system.ts';
import { fold } from '../campus/text.ts';
import type { Profile } from '../profiles/schema.ts';
import { type CampusContext, visitTo } from './site.ts';

type Site = NonNullable<Profile['grades']>;

const MAX_WAITING_LOGINS = 2000;

/** Nothing that is read signed in is cached. */
export class GradeService {
  private readonly context: CampusContext;
  private readonly site: Site;
  private readonly turns: LimitFunction;
  private readonly underWay = new Set<Promise<unknown>>();

  constructor(context: CampusContext, site: Site) {
    this.context = context;
    this.site = site;
    this.turns = pLimit(context.limits.parallelRequests);
  }

  /** In a rush, students wait before their login and not in the middle of it, which keeps sessions few and short. */
  inTurn<Value>(visit: () => Promise<Value>): Promise<Value> {
    if (this.turns.pendingCount >= MAX_WAITING_LOGINS)
      throw new AppError('rate-limited', 'Too many logins are waiting for this campus.');
    const turn = this.turns(visit).finally(() => this.underWay.delete(turn));
    this.underWay.add(turn);
    return turn;
  }

  /** Settles when every visit has signed out, also one whose client has left. */
  async idle(): Promise<void> {
    await Promise.allSettled(this.underWay);
  }

  probe(): Promise<unknown> {
    return this.system().probe();
  }

  async transcript(credentials: Credentials, hint?: ListHint): Promise<FoundTranscript> {
    const found = await this.system().transcript(credentials, hint);
    const targets = Object.entries(this.site.creditTargets);
    const targetOf = (name: string | null): number | null =>
      targets.find(([word]) => fold(name ?? '').includes(fold(word)))?.[1] ?? null;
    return { ...found, degrees: found.degrees.map((degree) => ({ ...degree, creditTarget: targetOf(degree.name) })) };
  }

  distribution(credentials: Credentials, id: string): Promise<Distribution> {
    return this.system().distribution(credentials, id);
  }

  exams(credentials: Credentials): Promise<RegisteredExam[]> {
    return this.system().exams(credentials);
  }

  private system(): GradeSystem {
    const { site } = this;
    const visit = visitTo(this.context, {
      ...site,
      origins: [...site.origins, ...(site.login ? [site.login.url] : [])],
    });
    return site.system === 'qis' ? qisSystem(visit, site) : hisInOneSystem(visit, site);
  }
}
