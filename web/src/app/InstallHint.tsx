import type { JSX } from 'preact';
import { commonText } from '../i18n/de/common.ts';
import { Notice } from '../ui/Notice.tsx';
import { installPrompt, needsManualInstall } from './install.ts';

export function InstallHint({ onDismiss }: { onDismiss?: () => void }): JSX.Element | null {
  const { title, advice, iosAdvice, action, dismiss } = commonText.install;
  const prompt = installPrompt.value;
  if (!prompt && !needsManualInstall()) return null;
  return (
    <Notice icon="download" tone="accent" message={{ title, advice: prompt ? advice : iosAdvice }}>
      {onDismiss && (
        <button type="button" class="button" onClick={onDismiss}>
          {dismiss}
        </button>
      )}
      {prompt && (
        <button type="button" class="button filled" onClick={prompt}>
          {action}
        </button>
      )}
    </Notice>
  );
}
