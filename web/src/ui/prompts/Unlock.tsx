import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { resetLock } from '../../data/sign-out.ts';
import type { VaultView } from '../../data/vault-view.ts';
import { accountText } from '../../i18n/de/account.ts';
import type { Message } from '../../i18n/de/common.ts';
import type { LockedHeader } from '../../storage/vault-format.ts';
import { passkeyKey, passphraseKey } from '../../vault/locks.ts';
import { Field } from '../controls/Field.tsx';
import { useAction } from '../hooks/use-action.ts';
import { Confirm } from '../layout/Confirm.tsx';
import { EmptyState } from '../status/EmptyState.tsx';
import { ProblemNotice } from '../status/Notice.tsx';

interface UnlockProps {
  view: VaultView;
  header: LockedHeader;
  /** Says what is locked. */
  message?: Message;
}

export function Unlock({ view, header, message = accountText.locked }: UnlockProps): JSX.Element {
  const { lock } = header;
  const [passphrase, setPassphrase] = useState('');
  const [resetting, setResetting] = useState(false);
  const { run, busy, problem } = useAction(async () =>
    view.unlock(header, await (lock.method === 'passkey' ? passkeyKey(lock) : passphraseKey(lock, passphrase))),
  );
  return (
    <>
      <form class="stack narrow" onSubmit={run}>
        <EmptyState icon="lock" message={message} />
        {lock.method === 'passphrase' && (
          <Field label={accountText.passphrase} type="password" required value={passphrase} onChange={setPassphrase} />
        )}
        <ProblemNotice problem={problem} />
        <button type="submit" class="button filled" aria-busy={busy}>
          {accountText.unlock}
        </button>
        <button type="button" class="button" onClick={() => setResetting(true)}>
          {accountText.reset}
        </button>
      </form>
      {resetting && (
        <Confirm
          title={accountText.reset}
          question={accountText.resetQuestion}
          action={accountText.resetConfirm}
          onConfirm={() => resetLock(view, header)}
          onClose={() => setResetting(false)}
        />
      )}
    </>
  );
}
