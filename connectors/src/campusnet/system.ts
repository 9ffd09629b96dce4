// CampusNet as a grade system: each call signs in, reads and signs out.
import type { Credentials } from '@hftl/shared/protocol/grade-check';
import type { RegisteredExam } from '@hftl/shared/protocol/results';
import type { GradeSite } from '@hftl/shared/protocol/sealed';
import type { Transport } from '../http/transport.ts';
import type { GradeSystem } from '../results/grade-system.ts';
import type { LoginMethod } from '../sign-in/login-method.ts';
import { openDistribution } from './distribution.ts';
import { openLoginForm } from './login.ts';
import { fromHint } from './memory.ts';
import { readRegisteredExams } from './pages/registered-exams.ts';
import { campusNetPortal } from './portal.ts';
import { type CampusNetSession, signedIn } from './session.ts';
import { readTimetable } from './timetable.ts';
import { readTranscript } from './transcript.ts';

/** The DHBW has no such page, since its students register for no exams. */
async function openExams(session: CampusNetSession): Promise<RegisteredExam[]> {
  const { MYEXAMS } = await session.openMenu();
  return MYEXAMS ? readRegisteredExams(await session.open(MYEXAMS), session.words) : [];
}

export function connect(transport: Transport, site: GradeSite, loginMethod: LoginMethod): GradeSystem {
  let portal = campusNetPortal(transport, site);
  const visit = <Value>(
    credentials: Credentials,
    read: (session: CampusNetSession) => Promise<Value>,
    lastWelcome?: string,
  ): Promise<Value> => {
    // A `portal` keeps the first session number that it sees, so each visit needs a new one.
    portal = campusNetPortal(transport, site);
    return signedIn({ portal, site, loginMethod, credentials, lastWelcome }, read);
  };
  return {
    probe: () => (site.signOn ? loginMethod.probe(portal, site.url) : openLoginForm(portal, site.url)),
    transcript: async (credentials, options) => {
      const memory = await fromHint(options?.hint);
      return visit(credentials, (session) => readTranscript(session, memory, options), memory?.welcomeUrl);
    },
    distribution: (credentials, id) => visit(credentials, (session) => openDistribution(session, id)),
    exams: (credentials) => visit(credentials, openExams),
    timetable: (credentials, today) => visit(credentials, (session) => readTimetable(session, today)),
    signOff: () => loginMethod.signOff(portal),
    withoutSecrets: (text) => portal.withoutSessionNumber(text),
  };
}
