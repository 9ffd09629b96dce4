import type { FoundTranscript, TranscriptOptions } from '@hftl/connectors/results/grade-system';
import type { Credentials } from '@hftl/shared/protocol/grade-check';
import type { PersonalPlan } from '@hftl/shared/protocol/own-calendar';
import type { SourcePage } from '@hftl/shared/protocol/report';
import type { Distribution, RegisteredExam } from '@hftl/shared/protocol/results';
import type { KnownGradeSite } from '../../reader/jobs.ts';
import { read, type ServiceContext } from '../site.ts';
import type { SignInQueue } from './sign-in-queue.ts';

/** Nothing that is read signed in is cached. */
export class GradeService {
  readonly queue: SignInQueue;
  private readonly context: ServiceContext;
  private readonly site: KnownGradeSite;

  constructor(context: ServiceContext, site: KnownGradeSite, queue: SignInQueue) {
    this.context = context;
    this.site = site;
    this.queue = queue;
  }

  probe(): Promise<unknown> {
    return read(this.context, 'loginForm', this.site);
  }

  transcript(credentials: Credentials, options?: TranscriptOptions): Promise<FoundTranscript> {
    return read(this.context, 'transcript', this.site, credentials, options);
  }

  distribution(credentials: Credentials, id: string): Promise<Distribution> {
    return read(this.context, 'distribution', this.site, credentials, id);
  }

  exams(credentials: Credentials): Promise<RegisteredExam[]> {
    return read(this.context, 'exams', this.site, credentials);
  }

  timetable(credentials: Credentials): Promise<PersonalPlan> {
    return read(this.context, 'portalTimetable', this.site, credentials);
  }

  resultsPage(credentials: Credentials, degree?: string): Promise<SourcePage | undefined> {
    return read(this.context, 'resultsPage', this.site, credentials, degree);
  }
}
