// The entry of the sealed script, for the page and the service worker: the proxy's walk, over TLS that ends here.
import { SignOnStop } from '@hftl/connectors/http/single-sign-on';
import type { Device } from '@hftl/connectors/sign-in/door';
import type { ProblemCode } from '../../api/problem.ts';
import './url-parse.ts';
import { gradeSystemOf } from '@hftl/connectors/grades/system';
import { Visit } from '@hftl/connectors/http/visit';
import type { GradeSystem } from '@hftl/connectors/results/grade-system';
import { AppError, UnconfirmedSignIn } from '@hftl/shared/protocol/errors';
import { signInOrigins } from '@hftl/shared/protocol/sign-in-origins';
import startEpoxy from '@mercuryworkshop/epoxy-tls/epoxy';
import type { Errand, Errands } from '../contract.ts';
import { SealedLink } from './link.ts';

type Walk<Name extends Errand> = (
  system: GradeSystem,
  request: Errands[Name]['request'],
) => Promise<Errands[Name]['answer']>;

const WALKS: { [Name in Errand]: Walk<Name> } = {
  grades: (system, request) => system.transcript(request, { hint: request.hint, partial: true }),
  distribution: (system, request) => system.distribution(request, request.id),
  exams: async (system, request) => ({ exams: await system.exams(request) }),
  probe: (system) => system.probe().then(() => undefined),
  signOff: (system) => system.signOff(),
};

function problemOf(failure: AppError, link: SealedLink): ProblemCode {
  const cause = failure instanceof UnconfirmedSignIn ? failure.cause : failure;
  if (cause instanceof SignOnStop)
    return cause.obstacle === 'sso-required' ? cause.obstacle : `sign-on-${cause.obstacle}`;
  return cause.code === 'campus-unreachable' ? (link.trouble ?? cause.code) : cause.code;
}

let starting: Promise<void> | undefined;

globalThis.sealedWalk = {
  start(wasm) {
    starting ??= startEpoxy({ module_or_path: wasm() }).catch((failure: unknown) => {
      starting = undefined;
      throw failure;
    });
    return starting;
  },

  async run(setup, tunnelUrl, errand, request, { ask, session } = {}) {
    const link = new SealedLink(setup, tunnelUrl);
    const visit = new Visit((sent) => link.send(sent), signInOrigins(setup.site));
    const device: Device = { cookies: visit, session, ask: ask && ((question) => link.without(() => ask(question))) };
    try {
      const answer = await WALKS[errand](gradeSystemOf(visit, setup.site, device), request);
      return { answer, session: device.session };
    } catch (failure) {
      const isKnown = failure instanceof AppError;
      return {
        problem: isKnown ? problemOf(failure, link) : 'unexpected',
        passwordSent: isKnown ? failure instanceof UnconfirmedSignIn : link.hasPosted,
        session: device.session,
      };
    } finally {
      link.close();
    }
  },
};
