import type { JSX } from 'preact';
import { isIos } from '../../data/install.ts';
import { homeScreenText as text } from '../../i18n/de/home-screen.ts';
import { Notice } from '../status/Notice.tsx';

/** Every browser on iOS is Safari inside. On a Mac, the others name themselves beside "Safari", and lack "Version". */
export function isSafariTab(): boolean {
  const isSafari = isIos() || /Macintosh.*Version\/.*Safari/.test(navigator.userAgent);
  return isSafari && !matchMedia('(display-mode: standalone)').matches;
}

/**
 * Stands above each form whose entries Safari would delete after seven days without a visit. The installed app has its
 * own storage and starts empty, so the student should move there before typing.
 */
export function HomeScreenFirst(): JSX.Element | null {
  if (!isSafariTab()) return null;
  const { title, way } = isIos() ? text.ios : text.mac;
  return <Notice icon="download" tone="accent" message={{ title, advice: `${text.why} ${way} ${text.move}` }} />;
}
