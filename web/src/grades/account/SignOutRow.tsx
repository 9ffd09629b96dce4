import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { campusesWithLogin, signOut } from '../../data/sign-out.ts';
import { campusList } from '../../data/state.ts';
import type { VaultView } from '../../data/vault-view.ts';
import { accountText } from '../../i18n/de/account.ts';
import { ListRow } from '../../ui/controls/ListRow.tsx';
import { LEAVE_ICON } from '../../ui/controls/later-icons.ts';
import { useLoaded } from '../../ui/hooks/use-loaded.ts';
import { Confirm } from '../../ui/layout/Confirm.tsx';

/** A campus that the server no longer lists is named by its id. */
const campusName = (campusId: string): string =>
  campusList.state.value.answer?.campuses.find(({ id }) => id === campusId)?.name ?? campusId;

export function SignOutRow({ view, username }: { view: VaultView; username?: string }): JSX.Element {
  const [confirming, setConfirming] = useState(false);
  const others = (useLoaded(campusesWithLogin, confirming) ?? []).filter((id) => id !== view.campusId);
  const remaining = others.length > 0 ? ` ${accountText.otherLogins(others.map(campusName).join(', '))}` : '';
  return (
    <div>
      <ListRow
        icon={LEAVE_ICON}
        title={accountText.signOut}
        detail={username && accountText.signedInAs(username)}
        onClick={() => setConfirming(true)}
      />
      {confirming && (
        <Confirm
          title={accountText.signOut}
          question={accountText.signOutQuestion(campusName(view.campusId)) + remaining}
          action={accountText.signOut}
          onConfirm={() => signOut(view)}
          onClose={() => setConfirming(false)}
        />
      )}
    </div>
  );
}
