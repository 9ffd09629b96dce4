// Signs a student in. The "way" is "sealed", where the server cannot read the password, or "proxy", where it signs in.
import type { Campus, SignInWay } from '@hftl/shared/protocol/about';
import type { Credentials } from '@hftl/shared/protocol/grade-check';
import type { ProviderSession } from '@hftl/shared/protocol/sign-on';
import { Problem } from '../api/problem.ts';
import { watchForSignOut } from '../storage/sign-outs.ts';
import { storableAccount } from '../sync/account/account.ts';
import { fetchGrades } from '../sync/grades/grades.ts';
import { mergeGrades } from '../sync/grades/merge-grades.ts';
import type { Records } from '../vault/records.ts';
import { readHeader } from '../vault/store.ts';
import type { Protection } from '../vault/vault.ts';
import { checkAndCloseSignal } from './screen-checks.ts';
import { prepareSealing, whileWorkerSeals } from './sealing.ts';
import { askStudent } from './sign-on.ts';
import type { VaultView } from './vault-view.ts';

/** The name of the Web Lock that is held while a login is stored or removed. */
export const LOGIN_LOCK = 'login-vault';

export interface SignInChoices {
  protection: Protection;
  way: SignInWay;
  /** True if the student could choose between sealed and proxy. */
  knowsWays: boolean;
}

/** Where damage hides whose vault it is, it is kept. Portals ignore the case of a user name. */
function mayBelongTo({ account, grades }: Partial<Records>, username: string): boolean {
  return (account?.username ?? grades?.username ?? username).toLowerCase() === username.toLowerCase();
}

/** Nothing is stored until the campus has accepted the login. Another user gets a new, empty vault. */
export async function signIn(
  view: VaultView,
  credentials: Credentials,
  { protection, way, knowsWays }: SignInChoices,
): Promise<void> {
  if (!isSecureContext) throw new Problem('insecure-context');
  const hasSignedOut = watchForSignOut();
  const replaced = await readHeader(view.campusId);
  const { username, password } = credentials;
  const prepared = way === 'sealed' ? await prepareSealing(view.campusId) : undefined;
  const sealed = prepared?.trust;
  let provider: ProviderSession | undefined;
  const onSession = (session: ProviderSession | undefined): void => {
    provider = session;
  };
  const sealing = sealed && { trust: sealed, ask: askStudent, onSession };
  // Typing the password is the student's consent to the hosts that the campus has now.
  let hosts: string[] | undefined;
  const checkHosts = ({ signInHosts }: Campus): void => {
    hosts = signInHosts;
  };
  const before = view.state.peek();
  const proof = before.phase === 'open' ? before.records.grades?.version : undefined;
  const fetching = checkAndCloseSignal(() =>
    fetchGrades({ campusId: view.campusId, credentials, proof, sealing, checkHosts }),
  );
  const fetched = await (prepared ? whileWorkerSeals(prepared.system, fetching) : fetching);
  const account = storableAccount({
    username,
    password: protection.mode === 'no-password' ? null : password,
    refusal: null,
    sealed,
    hosts,
    knowsWays,
    provider,
  });
  const withLogin = (own: Partial<Records>): Partial<Records> => ({ account, ...mergeGrades(own, fetched).records });
  await navigator.locks.request(LOGIN_LOCK, async () => {
    // While the campus was slow, the app may have been locked, or the student may have signed in again, or out.
    await view.load();
    const state = view.state.peek();
    const isOvertaken = (await readHeader(view.campusId))?.id !== replaced?.id;
    const isOwn = state.phase === 'open' && mayBelongTo(state.records, username);
    if (hasSignedOut()) return;
    if (isOvertaken) {
      // The other sign-in stands, but a lock that was chosen for this one must not get lost.
      if (isOwn && state.mode === 'device' && protection.mode !== 'device') await view.protect(protection);
    } else if (isOwn) await view.renew(protection, withLogin, password);
    else if (state.phase === 'open' || state.phase === 'signed-out') {
      // A backup's corrections know whose they are, so they are handed on whoever signs in.
      const { restored } = state.phase === 'open' ? state.records : state;
      await view.create(protection, { ...(restored && { restored }), ...withLogin({ restored }) }, password);
    } else throw new Problem(state.phase === 'locked' ? 'password-needed' : 'storage-failed');
  });
}
