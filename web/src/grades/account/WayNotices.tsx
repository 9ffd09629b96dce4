// Notices for a sealed sign-in that fails, and for a login whose hosts or certificates have changed. The app never falls back to the
// proxy, or trusts anything new, without asking.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ProblemCode } from '../../api/problem.ts';
import { changeLogin } from '../../data/sealing.ts';
import { sealingText } from '../../i18n/de/sealing.ts';
import { problemMessage } from '../../i18n/problem-messages.ts';
import { addedTrust, fingerprintOf, type Trust } from '../../sealed/trust.ts';
import { withLoginLock } from '../../sync/account/account.ts';
import { useAction } from '../../ui/hooks/use-action.ts';
import { useLoaded } from '../../ui/hooks/use-loaded.ts';
import { Notice, ProblemNotice } from '../../ui/status/Notice.tsx';
import { type LoginProps, WaySheet, wayOfLogin, waysFor } from './WaySheet.tsx';

type RetryProps = LoginProps & { retry: () => unknown };

export function WayProblem({ problem, retry, ...login }: RetryProps & { problem: ProblemCode }): JSX.Element {
  const [choosing, setChoosing] = useState(false);
  const close = (): void => {
    setChoosing(false);
    retry();
  };
  return (
    <>
      <Notice icon="alert" tone="error" message={problemMessage(problem)}>
        {waysFor(login.account).length > 1 && (
          <button type="button" class="button filled" onClick={() => setChoosing(true)}>
            {sealingText.chooseWay}
          </button>
        )}
      </Notice>
      {choosing && <WaySheet {...wayOfLogin(login)} onClose={close} />}
    </>
  );
}

export function TrustQuestion({ view, account, retry, proposed }: RetryProps & { proposed: Trust }): JSX.Element {
  const kept = account.sealed ?? { hosts: account.hosts ?? [], certificates: [] };
  const { certificates, hosts } = addedTrust(kept, proposed);
  const fingerprints = useLoaded(() => Promise.all(certificates.map(fingerprintOf)), certificates.join()) ?? [];
  const { run, busy, problem } = useAction(async () => {
    // A check that is under way knows only the old hosts, and would store the question again.
    await withLoginLock(() =>
      changeLogin(view, {
        ...(account.sealed ? { sealed: proposed } : { hosts: proposed.hosts }),
        proposedTrust: undefined,
      }),
    );
    retry();
  });
  return (
    <>
      <Notice icon="lock" tone="error" message={problemMessage('trust-changed')}>
        <ul class="trust-changes">
          {[...hosts.map(sealingText.newHost), ...fingerprints.map(sealingText.newCertificate)].map((line) => (
            <li key={line}>{line}</li>
          ))}
        </ul>
        <button type="button" class="button" aria-busy={busy} onClick={run}>
          {sealingText.trust}
        </button>
      </Notice>
      <ProblemNotice problem={problem} />
    </>
  );
}
