// Between the app and the walk, which is a script of its own. Only plain values cross, since classes would differ.

import type { Credentials, ListHint, MissingList } from '@hftl/shared/protocol/grade-check';
import type { Distribution, ExamList, Transcript } from '@hftl/shared/protocol/results';
import type { SealedSetup } from '@hftl/shared/protocol/sealed';
import type { Ask, ProviderSession } from '@hftl/shared/protocol/sign-on';
import type { ProblemCode } from '../api/problem.ts';

/** Named and shaped like the proxy's routes. */
export interface Errands {
  grades: {
    request: Credentials & { hint?: ListHint };
    answer: Transcript & { hint: ListHint; missing?: MissingList[] };
  };
  distribution: { request: Credentials & { id: string }; answer: Distribution };
  exams: { request: Credentials; answer: ExamList };
  /** Only looks for the login form. */
  probe: { request: undefined; answer: undefined };
  /** Ends a provider's kept session, and says whether that worked. */
  signOff: { request: undefined; answer: boolean };
}

export type Errand = keyof Errands;

/** For a campus with single sign-on. */
export interface SignOnState {
  ask?: Ask;
  session?: ProviderSession;
}

/** `session` is the provider's as it stands afterwards. */
export type Outcome<Answer> = ({ answer: Answer } | { problem: ProblemCode; passwordSent: boolean }) &
  Pick<SignOnState, 'session'>;

export interface SealedWalk {
  /** Gets TLS ready. It asks for the WebAssembly only once. */
  start(wasm: () => Promise<Response>): Promise<void>;
  run<Name extends Errand>(
    setup: SealedSetup,
    tunnelUrl: string,
    errand: Name,
    request: Errands[Name]['request'],
    signOn?: SignOnState,
  ): Promise<Outcome<Errands[Name]['answer']>>;
}

declare global {
  /** Set by the walk's script. */
  var sealedWalk: SealedWalk | undefined;
}
