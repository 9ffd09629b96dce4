// The sealed script, for the page and the service worker. scripts/sealed-files.ts builds it once for each system.
// It runs the same connectors as the proxy, but over TLS that ends on the phone.
import { SignOnStop } from '@hftl/connectors/http/single-sign-on';
import type { SignOnDevice } from '@hftl/connectors/sign-in/login-method';
import type { ProblemCode } from '../../api/problem.ts';
import '../url-parse.ts';
import { openGradeSystem } from '@hftl/connectors/grade-portal/open-system';
import type { ReportableSystem } from '@hftl/connectors/grade-portal/with-pages';
import { pageOf } from '@hftl/connectors/http/failed-page';
import { Visit } from '@hftl/connectors/http/visit';
import { downloadCalendar } from '@hftl/connectors/own-calendar/fetch';
import { readPlanPages } from '@hftl/connectors/own-calendar/pages';
import type { PlanPageSystem } from '@hftl/connectors/plans/address-system';
import type { Connect } from '@hftl/connectors/sign-in/system-entry';
import { takeWordsFrom } from '@hftl/shared/campus-words';
import { AppError, UnconfirmedSignIn } from '@hftl/shared/protocol/errors';
import { signInOrigins } from '@hftl/shared/protocol/sign-in-origins';
import type { Ask } from '@hftl/shared/protocol/sign-on';
import { campusDayAt } from '@hftl/shared/time/campus-time';
import startEpoxy from '@mercuryworkshop/epoxy-tls/epoxy';
import type { Operation, Operations, Outcome, SealedWalk } from '../contract.ts';
import { SealedSender } from './sender.ts';

type Handler<Name extends Operation> = (
  system: ReportableSystem,
  request: Operations[Name]['request'],
) => Promise<Operations[Name]['answer']>;

const OPERATIONS: { [Name in Operation]: Handler<Name> } = {
  grades: (system, request) => system.transcript(request, { hint: request.hint, round: request.round, partial: true }),
  distribution: (system, request) => system.distribution(request, request.id),
  exams: async (system, request) => ({ exams: await system.exams(request) }),
  timetable: async (system, request) => ({
    ...(await system.timetable(request, campusDayAt(Date.now()))),
    ...{ fetchedAt: new Date().toISOString(), stale: false },
  }),
  resultsPage: async (system, request) => ({ page: await system.resultsPage(request, request.degree) }),
  probe: (system) => system.probe().then(() => undefined),
  signOff: (system) => system.signOff(),
};

function toProblemCode(failure: AppError, sender: SealedSender): ProblemCode {
  const cause = failure instanceof UnconfirmedSignIn ? failure.cause : failure;
  if (cause instanceof SignOnStop)
    return cause.obstacle === 'sso-required' ? cause.obstacle : `sign-on-${cause.obstacle}`;
  return cause.code === 'campus-unreachable' ? (sender.lastProblem ?? cause.code) : cause.code;
}

function toFailedOutcome(failure: unknown, sender: SealedSender): Outcome<never> {
  const isKnown = failure instanceof AppError;
  // Only our own messages are sure to quote nothing of the page.
  const error = isKnown
    ? { code: failure.code, message: failure.message }
    : { code: 'internal', message: 'The connector failed.' };
  return {
    problem: isKnown ? toProblemCode(failure, sender) : 'unexpected',
    passwordSent: isKnown ? failure instanceof UnconfirmedSignIn : sender.hasPosted,
    evidence: { kind: 'page', error, page: pageOf(failure) },
  };
}

let starting: Promise<void> | undefined;

/** The code of the one system that a script holds. */
interface SystemCode {
  connect?: Connect;
  planPages?: PlanPageSystem;
}

const walkWith = ({ connect, planPages }: SystemCode): SealedWalk => ({
  start(wasm) {
    starting ??= startEpoxy({ module_or_path: wasm() }).catch((failure: unknown) => {
      starting = undefined;
      throw failure;
    });
    return starting;
  },

  async run(setup, tunnelUrl, operation, request, { ask, session } = {}) {
    const sender = new SealedSender(setup, tunnelUrl);
    // The words are set again with each answer, since a run for another campus may have begun during the wait.
    const useWords = (): void => takeWordsFrom(() => setup.words);
    const visit = new Visit((sent) => sender.send(sent).finally(useWords), signInOrigins(setup.site));
    // The student may take minutes to answer, and must not hold a turn meanwhile.
    const askStudent =
      (ask: Ask): Ask =>
      (question) => {
        sender.close();
        return ask(question).finally(useWords);
      };
    const device: SignOnDevice = { cookies: visit, session, ask: ask && askStudent(ask) };
    try {
      if (!connect) throw new AppError('not-offered', 'This script holds no grade system.');
      const answer = await OPERATIONS[operation](openGradeSystem(connect, visit, setup.site, device), request);
      return { answer, session: device.session };
    } catch (failure) {
      return { ...toFailedOutcome(failure, sender), session: device.session };
    } finally {
      sender.close();
    }
  },

  async downloadCalendar({ portal, words, tunnel }, tunnelUrl, address) {
    const sender = new SealedSender(tunnel, tunnelUrl);
    const visit = new Visit((sent) => sender.send(sent).finally(() => takeWordsFrom(() => words)), portal.origins);
    try {
      const today = campusDayAt(Date.now());
      const download = await downloadCalendar(visit, portal, address, today, planPages).finally(() => sender.close());
      return { answer: 'pages' in download ? readPlanPages(planPages, download.pages, today) : download };
    } catch (failure) {
      return toFailedOutcome(failure, sender);
    }
  },
});

export function offerWalk(name: string, code: SystemCode): void {
  globalThis.sealedWalks = { ...globalThis.sealedWalks, [name]: walkWith(code) };
}
