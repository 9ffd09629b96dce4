// The interface between the app and the sealed script, which is bundled apart and signs in from the phone.
// Only plain values cross it, because each bundle has its own copy of a class and `instanceof` would fail.

import type { CalendarFile } from '@hftl/connectors/own-calendar/fetch';
import type { Credentials, ListHint, MissingList } from '@hftl/shared/protocol/grade-check';
import type { CalendarSetup, PersonalPlan, PersonalTimetable } from '@hftl/shared/protocol/own-calendar';
import type { Evidence } from '@hftl/shared/protocol/report';
import type { Distribution, ExamList, Transcript } from '@hftl/shared/protocol/results';
import type { SealedSetup, TunnelSetup } from '@hftl/shared/protocol/sealed';
import type { Ask, ProviderSession } from '@hftl/shared/protocol/sign-on';
import type { ProblemCode } from '../api/problem.ts';

/** What the sealed script can do. Requests and answers have the shape of the proxy's routes. */
export interface Operations {
  grades: {
    request: Credentials & { hint?: ListHint; round?: number };
    answer: Transcript & { hint: ListHint; missing?: MissingList[] };
  };
  distribution: { request: Credentials & { id: string }; answer: Distribution };
  exams: { request: Credentials; answer: ExamList };
  timetable: { request: Credentials; answer: PersonalTimetable };
  resultsPage: { request: Credentials & { degree?: string }; answer: Pick<Evidence, 'page'> };
  /** Only looks for the login form. */
  probe: { request: undefined; answer: undefined };
  /** Ends the stored session at the identity provider, and says whether that worked. */
  signOff: { request: undefined; answer: boolean };
}

export type Operation = keyof Operations;

/** For a campus with single sign-on. */
export interface SignOnState {
  ask?: Ask;
  session?: ProviderSession;
}

/** `session` is the identity provider's session after the operation. */
export type Outcome<Answer> = (
  | { answer: Answer }
  | { problem: ProblemCode; passwordSent: boolean; evidence: Evidence }
) &
  Pick<SignOnState, 'session'>;

export type SealedCalendarSetup = CalendarSetup & { tunnel: TunnelSetup };

export interface SealedWalk {
  /** Loads the TLS library. It calls `wasm` only the first time. */
  start(wasm: () => Promise<Response>): Promise<void>;
  run<Name extends Operation>(
    setup: SealedSetup,
    tunnelUrl: string,
    operation: Name,
    request: Operations[Name]['request'],
    signOn?: SignOnState,
  ): Promise<Outcome<Operations[Name]['answer']>>;
  /** Web pages are read here, and give a plan. A file is left to the calendar reader. */
  downloadCalendar(
    setup: SealedCalendarSetup,
    tunnelUrl: string,
    address: string,
  ): Promise<Outcome<CalendarFile | PersonalPlan>>;
}

declare global {
  /** Each sealed script adds itself when it loads, under the name of its grade system. */
  var sealedWalks: Record<string, SealedWalk> | undefined;
}
