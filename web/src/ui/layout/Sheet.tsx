import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { closeOnBack } from '../../data/navigation.ts';
import { commonText } from '../../i18n/de/common.ts';
import { IconButton } from '../controls/Icon.tsx';
import { watchPullDown } from './pull-down.ts';

interface SheetProps {
  title: string;
  onClose: () => void;
  children: ComponentChildren;
}

/** A bottom sheet on a phone and a dialog on a wide screen. Escape, Back and a swipe down close it. */
export function Sheet({ title, onClose, children }: SheetProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  // A stray tap beside it, or a swipe that was meant to scroll, must not cost a half-filled form.
  const holdsTypedText = useRef(false);
  const titleId = useId();
  useLayoutEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    const sheet = dialog.current as HTMLDialogElement;
    const close = (): void => sheet.close();
    sheet.showModal();
    watchPullDown(sheet, close, () => holdsTypedText.current);
    const forgetBack = closeOnBack(close);
    return () => {
      forgetBack();
      queueMicrotask(() => opener?.focus({ preventScroll: true }));
    };
  }, []);

  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the click is on the backdrop; the keyboard has Escape.
    <dialog
      ref={dialog}
      class="sheet"
      aria-labelledby={titleId}
      onClose={onClose}
      onInput={(event) => {
        holdsTypedText.current ||= event instanceof InputEvent;
      }}
      onClick={({ target }) => target === dialog.current && !holdsTypedText.current && onClose()}
    >
      <div class="sheet-head">
        <h2 id={titleId}>{title}</h2>
        <IconButton icon="close" label={commonText.close} onClick={onClose} />
      </div>
      <div class="sheet-body">{children}</div>
    </dialog>
  );
}
