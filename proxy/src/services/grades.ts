import { openGradeSystem } from '@hftl/connectors/grade-portal/open-system';
import { GRADE_SYSTEMS, type GradeSystemId } from '@hftl/connectors/grade-portal/systems';
import type { ReportableSystem } from '@hftl/connectors/grade-portal/with-pages';
import type { FoundTranscript, TranscriptOptions } from '@hftl/connectors/results/grade-system';
import type { Credentials } from '@hftl/shared/protocol/grade-check';
import type { SourcePage } from '@hftl/shared/protocol/report';
import type { Distribution, RegisteredExam } from '@hftl/shared/protocol/results';
import type { GradeSite } from '@hftl/shared/protocol/sealed';
import { signInOrigins } from '@hftl/shared/protocol/sign-in-origins';
import type { SignInQueue } from './sign-in-queue.ts';
import type { ServiceContext } from './site.ts';

type Site = GradeSite & { system: GradeSystemId };

/** Nothing that is read signed in is cached. */
export class GradeService {
  readonly queue: SignInQueue;
  private readonly context: ServiceContext;
  private readonly site: Site;

  constructor(context: ServiceContext, site: Site, queue: SignInQueue) {
    this.context = context;
    this.site = site;
    this.queue = queue;
  }

  probe(): Promise<unknown> {
    return this.system().probe();
  }

  transcript(credentials: Credentials, options?: TranscriptOptions): Promise<FoundTranscript> {
    return this.system().transcript(credentials, options);
  }

  distribution(credentials: Credentials, id: string): Promise<Distribution> {
    return this.system().distribution(credentials, id);
  }

  exams(credentials: Credentials): Promise<RegisteredExam[]> {
    return this.system().exams(credentials);
  }

  resultsPage(credentials: Credentials, degree?: string): Promise<SourcePage | undefined> {
    return this.system().resultsPage(credentials, degree);
  }

  private system(): ReportableSystem {
    const { upstream, onPage } = this.context;
    return openGradeSystem(
      GRADE_SYSTEMS[this.site.system].connect,
      upstream.visit(signInOrigins(this.site), 'sign-in', onPage),
      this.site,
    );
  }
}
