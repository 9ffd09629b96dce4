// The page's side of a single sign-on: the provider's open question, and the end of its session.
import type { Ask, Question, Reply } from '@hftl/shared/protocol/sign-on';
import { type Signal, signal } from '@preact/signals';
import { callSealed } from '../sealed/call.ts';
import type { VaultView } from './vault-view.ts';

/** No provider waits longer, and no other check can sign in meanwhile. */
const PATIENCE_MS = 10 * 60_000;

export const openQuestion: Signal<{ question: Question; reply: (reply: Reply | null) => void } | undefined> = signal();

/** Set where a sign-out could not end the provider's session. */
export const providerSessionRemains: Signal<boolean> = signal(false);

let askedAt = 0;

/** A student who has put a question off is not asked again at every return to the app. */
export const wasJustAsked = (): boolean => Date.now() - askedAt < PATIENCE_MS;

export const askStudent: Ask = (question) =>
  new Promise((resolve) => {
    const timer = setTimeout(() => reply(null), PATIENCE_MS);
    const reply = (given: Reply | null): void => {
      clearTimeout(timer);
      if (openQuestion.peek()?.question === question) openQuestion.value = undefined;
      resolve(given);
    };
    askedAt = Date.now();
    openQuestion.value = { question, reply };
  });

/** It takes what it needs at once, so the vault can be deleted while it runs. It never fails. */
export async function endProviderSession(view: VaultView): Promise<void> {
  const state = view.state.peek();
  const { sealed, provider } = (state.phase === 'open' && state.records.account) || {};
  providerSessionRemains.value = false;
  if (!sealed || !provider?.cookies) return;
  const ending = callSealed(view.campusId, { trust: sealed, session: provider }, 'signOff', undefined);
  providerSessionRemains.value = !(await ending.catch(() => false));
}
