import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { signOut } from '../../data/sign-out.ts';
import type { VaultView } from '../../data/vault-view.ts';
import { accountText } from '../../i18n/de/account.ts';
import { ListRow } from '../../ui/controls/ListRow.tsx';
import { Confirm } from '../../ui/layout/Confirm.tsx';

export function SignOutRow({ view, username }: { view: VaultView; username?: string }): JSX.Element {
  const [confirming, setConfirming] = useState(false);
  return (
    <div>
      <ListRow
        icon="leave"
        title={accountText.signOut}
        detail={username && accountText.signedInAs(username)}
        onClick={() => setConfirming(true)}
      />
      {confirming && (
        <Confirm
          title={accountText.signOut}
          question={accountText.signOutQuestion}
          action={accountText.signOut}
          onConfirm={() => signOut(view)}
          onClose={() => setConfirming(false)}
        />
      )}
    </div>
  );
}
