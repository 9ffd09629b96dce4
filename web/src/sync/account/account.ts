// Every use of a saved password goes through `withAccount`, which limits failed attempts. A campus counts wrong
// passwords, and a locked account can cost a student mail and Wi-Fi too.

import type { Campus } from '@hftl/shared/protocol/about';
import { isRefusal } from '@hftl/shared/protocol/error-codes';
import type { Ask, ProviderSession } from '@hftl/shared/protocol/sign-on';
import { Problem } from '../../api/problem.ts';
import { isStillQueued } from '../../api/sign-in-queue.ts';
import type { Sealing } from '../../sealed/call.ts';
import type { Trust } from '../../sealed/trust.ts';
import { recordSlot } from '../../vault/record-slot.ts';
import type { Account, LoginObstacle } from '../../vault/records.ts';
import type { Vault } from '../../vault/vault.ts';
import { agreedHosts } from './agreed-hosts.ts';
import { maySealAutomatically, sealAutomatically } from './seal-automatically.ts';
import { fetchCampus, type Login } from './signed-in-call.ts';

const MOST_UNCONFIRMED = 2;
/**
 * If the page is closed sooner than this after a sign-in began, the attempt does not count against a password that has
 * worked so far.
 */
const ANSWER_OVERDUE_MS = 3000;

/** What a student at the screen adds to the stored login. Background checks have none of it. */
export interface StudentInput {
  /** A password that was just typed. */
  typed?: string;
  /** A password that is not stored, but kept in memory while the app is open. */
  remembered?: string;
  /** True if the student started this sign-in with a tap. */
  tapped?: boolean;
  /** Passes a single sign-on's question to the student. */
  ask?: Ask;
}

export function isPaused(account: Account | undefined): boolean {
  return (account?.unconfirmed ?? 0) >= MOST_UNCONFIRMED;
}

function obstacleOf(account: Account): LoginObstacle | undefined {
  if (account.failure === 'invitation-needed' && !account.refusal) return account.failure;
  // A new certificate stops no check as long as an agreed one still works.
  const needsConsent = account.proposedTrust && account.failure === 'trust-changed';
  return account.refusal ?? (isPaused(account) ? 'unconfirmed' : needsConsent ? 'consent-needed' : undefined);
}

/** An identity provider's cookies give the same access as the password, so they are stored only if the password is. */
export function storableAccount(account: Account): Account {
  return account.provider && !account.password ? { ...account, provider: {} } : account;
}

/** A change that stops the checks puts its notice into the outbox, in the same write. */
export function changeAccount(vault: Vault, change: Partial<Account>): Promise<void> {
  return recordSlot(vault, 'account').update((account) => {
    if (!account) return undefined;
    const obstacle = obstacleOf({ ...account, ...change });
    const outbox = obstacle === obstacleOf(account) ? account.outbox : obstacle && [obstacle];
    return storableAccount({ ...account, outbox, ...change });
  });
}

const CONFIRMED = { refusal: null, unconfirmed: 0, unanswered: false, failure: undefined };

function changeAfter(failure: unknown, unconfirmed: number): Partial<Account> {
  const { code, passwordSent } = failure instanceof Problem ? failure : { code: null, passwordSent: false };
  if (isRefusal(code)) return { ...CONFIRMED, password: null, refusal: code };
  const counted = { unconfirmed: unconfirmed + Number(passwordSent), unanswered: false };
  return code === 'trust-changed' || code === 'invitation-needed' ? { ...counted, failure: code } : counted;
}

function sealingOptions(
  vault: Vault,
  { sealed, proposedTrust: known, provider }: Account,
  signOn: Pick<Sealing, 'ask' | 'onSession'>,
): Sealing | undefined {
  const onProposal = async (proposedTrust: Trust | undefined): Promise<void> => {
    if (JSON.stringify(proposedTrust) !== JSON.stringify(known)) await changeAccount(vault, { proposedTrust });
  };
  return sealed && { trust: sealed, onProposal, session: provider, ...signOn };
}

/** Stops a login through the proxy at a host that the student has not agreed to, and stores the question. */
async function requireAgreedHosts(vault: Vault, account: Account, campus: Campus): Promise<void> {
  const { signInHosts = [] } = campus;
  const hosts = agreedHosts(account, campus);
  const hasMoved = signInHosts.some((host) => !hosts.includes(host));
  const proposedTrust = hasMoved ? { hosts: signInHosts, certificates: [] } : undefined;
  if (hasMoved || account.proposedTrust || !account.hosts) await changeAccount(vault, { hosts, proposedTrust });
  if (hasMoved) throw new Problem('trust-changed');
}

/**
 * Stores `unanswered` once `work` takes too long. If the browser then kills the worker, the next sign-in still counts
 * this attempt. `work` calls `stopClock` once the campus has answered the password.
 */
async function markedIfOverdue<Value>(
  vault: Vault,
  work: (stopClock: () => Promise<void>) => Promise<Value>,
): Promise<Value> {
  let marking: Promise<void> | undefined;
  let isStopped = false;
  const markUnlessQueued = async (): Promise<void> => {
    const isQueued = await isStillQueued(vault.scope);
    if (isStopped) return;
    if (isQueued) timer = setTimeout(markUnlessQueued, ANSWER_OVERDUE_MS);
    else marking = changeAccount(vault, { unanswered: true }).catch(() => undefined);
  };
  let timer = setTimeout(markUnlessQueued, ANSWER_OVERDUE_MS);
  const stopClock = async (): Promise<void> => {
    isStopped = true;
    clearTimeout(timer);
    await marking;
  };
  return work(stopClock).finally(stopClock);
}

/** Runs `work` while no other sign-in runs, in any tab or the worker. */
export const withLoginLock = <Value>(work: () => Promise<Value>): Promise<Value> =>
  navigator.locks.request('campus-login', work);

/**
 * Runs `work` with the account's credentials, one caller at a time across tabs and worker. What became of the
 * password is stored before the next caller starts: a refused one is dropped, and an unconfirmed one counted.
 */
export async function withAccount<Value>(
  vault: Vault,
  { typed, remembered, tapped, ask }: StudentInput,
  work: (login: Login) => Promise<Value>,
): Promise<Value> {
  return withLoginLock(async () => {
    const { account, grades } = (await vault.read()).records;
    const password = typed ?? (account?.refusal ? undefined : (account?.password ?? remembered));
    if (!account || !password) throw new Problem('password-needed');
    const unconfirmed = (account.unconfirmed ?? 0) + Number(account.unanswered ?? false);
    const mustWait = unconfirmed >= MOST_UNCONFIRMED && !typed && !tapped;
    const campus = !mustWait && maySealAutomatically(account) ? await fetchCampus(vault.scope) : undefined;
    const way = campus ? await sealAutomatically(campus, account) : {};
    // Always write first. If storage fails, a refusal could not be recorded either, so this throws before the password
    // is sent.
    await changeAccount(vault, { ...way, unconfirmed, unanswered: unconfirmed > 0 && !mustWait });
    if (mustWait) throw new Problem('checks-paused');

    let { provider } = account;
    const onSession = (session: ProviderSession | undefined): Promise<void> => {
      provider = session;
      return changeAccount(vault, { provider });
    };
    const signIn = (stopClock: () => Promise<void>): Promise<Value> => {
      // Store this before the question shows, because the student may close the app instead of answering.
      const askAndRemember: Ask | undefined =
        ask &&
        (async (question) => {
          await stopClock();
          await changeAccount(vault, { unanswered: false, provider: { lastingCookies: provider?.lastingCookies } });
          return ask(question);
        });
      const credentials = { username: account.username, password };
      const sealing = sealingOptions(vault, { ...account, ...way }, { ask: askAndRemember, onSession });
      const checkHosts = (current: Campus): Promise<void> => requireAgreedHosts(vault, account, current);
      return work({ campusId: vault.scope, campus, credentials, sealing, checkHosts, proof: grades?.version });
    };
    const value = await markedIfOverdue(vault, signIn).catch(async (failure: unknown) => {
      // A student who waits for the answer sees the failure on screen.
      const isWatched = typed || tapped || ask;
      await changeAccount(vault, { ...changeAfter(failure, unconfirmed), ...(isWatched && { outbox: [] }) });
      throw failure;
    });
    // The provider's cookies could not be stored before a typed password was.
    await changeAccount(vault, { ...CONFIRMED, ...(typed && vault.mode !== 'no-password' && { password, provider }) });
    return value;
  });
}
