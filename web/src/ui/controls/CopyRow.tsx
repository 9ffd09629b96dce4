import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { commonText } from '../../i18n/de/common.ts';
import { ListRow } from './ListRow.tsx';
import { COPY_ICON } from './later-icons.ts';

/** If the clipboard is not available, the student can still copy the text from the screen. */
export function CopyRow({ title, text }: { title: string; text: string }): JSX.Element {
  const [copied, setCopied] = useState(false);
  const copy = (): unknown =>
    navigator.clipboard?.writeText(text).then(
      () => setCopied(true),
      () => undefined,
    );
  return <ListRow icon={copied ? 'check' : COPY_ICON} title={copied ? commonText.copied : title} onClick={copy} />;
}
