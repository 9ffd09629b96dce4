import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ProblemCode } from '../../api/problem.ts';
import { closureOf } from '../../data/state.ts';
import { accountText } from '../../i18n/de/account.ts';
import { commonText } from '../../i18n/de/common.ts';
import { sealingText } from '../../i18n/de/sealing.ts';
import { problemMessage } from '../../i18n/problem-messages.ts';
import { isPaused } from '../../sync/account/account.ts';
import { useAction } from '../../ui/hooks/use-action.ts';
import { Sheet } from '../../ui/layout/Sheet.tsx';
import { ReportButton } from '../../ui/report/ReportButton.tsx';
import { ClosedNotice } from '../../ui/status/ClosedNotice.tsx';
import { Notice, ProblemNotice } from '../../ui/status/Notice.tsx';
import type { Account } from '../../vault/records.ts';
import { Later } from '../Later.tsx';
import type { CampusCall } from '../use-campus-call.ts';
import { PasswordField } from './PasswordField.tsx';
import { WaitNotice } from './WaitNotice.tsx';

interface CallStatusProps {
  call: CampusCall;
  account: Account;
  /** Whether the screen has nothing to show until the call is made. */
  needed?: boolean;
}

function PasswordSheet({ call, account }: CallStatusProps): JSX.Element {
  const [password, setPassword] = useState('');
  const { run, busy, problem, evidence } = useAction(() => call.submit(password));
  return (
    <Sheet title={accountText.enterPassword} onClose={call.stopAsking}>
      <form class="stack" onSubmit={run}>
        <PasswordField hint={accountText.passwordFor(account.username)} value={password} onChange={setPassword} />
        <ProblemNotice problem={problem} evidence={evidence} />
        {busy && <WaitNotice campusId={call.view.campusId} />}
        <button type="submit" class="button filled" aria-busy={busy}>
          {busy ? commonText.loading : accountText.signIn}
        </button>
      </form>
    </Sheet>
  );
}

function PauseNotice({ call: { loading, refresh } }: Pick<CallStatusProps, 'call'>): JSX.Element {
  return (
    <Notice icon="lock" tone="error" message={problemMessage('checks-paused')}>
      <button type="button" class="button filled" aria-busy={loading} onClick={refresh}>
        {commonText.retry}
      </button>
    </Notice>
  );
}

/**
 * For these failures we offer the other way of signing in. Certificate errors are left out: they are no reason to show
 * the proxy the password.
 */
const WAY_PROBLEMS: (ProblemCode | undefined)[] = ['sealing-unavailable', 'cipher-unsupported', 'not-offered'];

const CODE_PROBLEMS: ProblemCode[] = ['sign-on-input-needed', 'sign-on-code-rejected', 'sign-on-declined'];

function Failure({ call: { view, problem, evidence, refresh, retry }, account }: CallStatusProps): JSX.Element | null {
  if (problem === 'invitation-needed')
    return <Later>{({ InvitationPrompt }) => <InvitationPrompt onAccepted={retry} />}</Later>;
  if (problem && WAY_PROBLEMS.includes(problem))
    return (
      <Later>{({ WayProblem }) => <WayProblem view={view} account={account} problem={problem} retry={retry} />}</Later>
    );
  if (problem && CODE_PROBLEMS.includes(problem)) {
    return (
      <Notice
        icon="lock"
        tone={problem === 'sign-on-code-rejected' ? 'error' : 'neutral'}
        message={problemMessage(problem)}
      >
        <button type="button" class="button filled" onClick={refresh}>
          {sealingText.signOn.again}
        </button>
      </Notice>
    );
  }
  // These two problems are stored with the account, and `CallStatus` shows their notices from there.
  const isStored = problem === 'checks-paused' || (problem === 'trust-changed' && account.proposedTrust);
  return isStored ? null : <ProblemNotice problem={problem} evidence={evidence} />;
}

/** Says why a signed-in request failed or cannot run, and takes the password where one is needed. */
export function CallStatus({ call, account, needed }: CallStatusProps): JSX.Element {
  const closure = closureOf('grades');
  if (closure) return <ClosedNotice part="grades" closure={closure} />;
  const { refusal, proposedTrust } = account;
  const { evidence } = call;
  const waitsForPassword = needed && !call.loading && !call.problem && account.password === null;
  const message = refusal
    ? { ...problemMessage(refusal), advice: accountText.paused }
    : problemMessage('password-needed');
  return (
    <>
      {refusal || waitsForPassword ? (
        <Notice
          icon="lock"
          tone={refusal ? 'error' : 'neutral'}
          message={refusal === 'account-blocked' ? problemMessage(refusal) : message}
        >
          <button type="button" class="button filled" onClick={call.refresh}>
            {accountText.enterPassword}
          </button>
          {refusal && evidence && <ReportButton gather={async () => evidence} />}
        </Notice>
      ) : isPaused(account) ? (
        <PauseNotice call={call} />
      ) : null}
      {call.loading && <WaitNotice campusId={call.view.campusId} />}
      {!refusal && <Failure call={call} account={account} />}
      {proposedTrust && (
        <Later>
          {({ TrustQuestion }) => (
            <TrustQuestion view={call.view} account={account} proposed={proposedTrust} retry={call.retry} />
          )}
        </Later>
      )}
      {call.asking && <PasswordSheet call={call} account={account} />}
    </>
  );
}
