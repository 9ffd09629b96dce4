import type { JSX } from 'preact';
import type { VaultView } from '../../data/vault-view.ts';
import { gradesText } from '../../i18n/de/grades.ts';
import { noticeText } from '../../i18n/de/notices.ts';
import { REVEAL_PATH } from '../../sync/grades/grade-paths.ts';
import { Notice } from '../../ui/status/Notice.tsx';
import type { StoredGrades } from '../../vault/stored-grades.ts';
import { unseenResults } from '../unseen.ts';
import { markSeen } from './seen.ts';

const MOST_TITLES = 2;

export function UnseenNotice({ view, grades }: { view: VaultView; grades: StoredGrades }): JSX.Element | null {
  const unseen = unseenResults(grades);
  const [first] = unseen;
  if (!first) return null;
  const changed = unseen.filter(({ kind }) => kind === 'changed').length;
  const titles = unseen.map(({ title }, index) => (index < MOST_TITLES ? title : '…')).slice(0, MOST_TITLES + 1);
  const keys = unseen.map(({ key }) => key);
  return (
    <Notice
      icon="cap"
      tone="accent"
      message={{ title: noticeText.results(unseen.length - changed, changed), advice: titles.join(', ') }}
    >
      <button
        type="button"
        class="button"
        aria-label={gradesText.markSeen}
        onClick={() => markSeen(view, grades, keys)}
      >
        {gradesText.seen}
      </button>
      <a class="button filled" href={unseen.length === 1 ? `/noten/${first.key}` : REVEAL_PATH}>
        {gradesText.reveal.action}
      </a>
    </Notice>
  );
}
