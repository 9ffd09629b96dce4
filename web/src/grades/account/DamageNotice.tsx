import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { accountText } from '../../i18n/de/account.ts';
import { Notice } from '../../ui/Notice.tsx';
import type { RecordName } from '../../vault/records.ts';
import type { Session } from '../../vault/session.ts';

/** Names what was damaged when the screen opened, and stays while it is fetched again. */
export function DamageNotice({ session, damaged }: { session: Session; damaged: RecordName[] }): JSX.Element | null {
  const [names, setNames] = useState(damaged);
  if (names.length === 0) return null;
  const dismiss = (): void => {
    setNames([]);
    session.use((vault) => vault.dropDamaged()).catch(() => setNames(names));
  };
  return (
    <Notice icon="alert" message={accountText.damaged(names.map((name) => accountText.records[name]).join(', '))}>
      <button type="button" class="button" onClick={dismiss}>
        {accountText.understood}
      </button>
    </Notice>
  );
}
