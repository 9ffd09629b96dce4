import { signal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { commonText } from '../i18n/de/common.ts';
import { EmptyState } from '../ui/status/EmptyState.tsx';
import type * as LaterParts from './later-parts.tsx';

const parts = signal<typeof LaterParts | 'failed'>();

function loadLaterParts(): void {
  import('./later-parts.tsx').then(
    (loaded) => {
      parts.value = loaded;
    },
    () => {
      parts.value = 'failed';
    },
  );
}

/** Shows nothing until the parts are loaded, which starts after the first frame. */
export function Later({ children }: { children: (loaded: typeof LaterParts) => ComponentChildren }): JSX.Element {
  useEffect(loadLaterParts, []);
  if (parts.value !== 'failed') return <>{parts.value && children(parts.value)}</>;
  return (
    <EmptyState icon="alert" message={commonText.screenFailed}>
      <button type="button" class="button filled" onClick={() => location.reload()}>
        {commonText.reload}
      </button>
    </EmptyState>
  );
}
