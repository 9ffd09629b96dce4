import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { accountText } from '../../i18n/de/account.ts';
import { Confirm } from '../../ui/Confirm.tsx';
import { ListRow } from '../../ui/ListRow.tsx';
import type { Session } from '../../vault/session.ts';

export function SignOutRow({ session, username }: { session: Session; username?: string }): JSX.Element {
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
          onConfirm={() => session.signOut()}
          onClose={() => setConfirming(false)}
        />
      )}
    </div>
  );
}
