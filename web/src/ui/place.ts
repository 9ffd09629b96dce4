// Keeps the reader's place: scroll position and keyboard focus, per screen.
import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { route } from 'preact-router';

const places = new Map<string, { top: number; link?: string }>();
const firstPath = location.pathname;
let hasNavigated = false;

export function usePlace(heading: RefObject<HTMLElement | null>, remember: boolean): void {
  const path = location.pathname;
  useLayoutEffect(() => {
    hasNavigated ||= path !== firstPath;
    history.scrollRestoration = 'manual';
    const place = (remember && places.get(path)) || { top: 0 };
    places.set(path, place);
    scrollTo(0, place.top);
    // Moving the focus tells a screen reader that the screen has changed.
    const link = [...document.querySelectorAll<HTMLAnchorElement>('main a')].find(({ href }) => href === place.link);
    if (hasNavigated) (link ?? heading.current)?.focus({ preventScroll: true });

    const listening = new AbortController();
    const note = ({ type, target }: Event): void => {
      if (location.pathname !== path) return;
      place.top = scrollY;
      if (type === 'click') place.link = (target as Element).closest<HTMLAnchorElement>('main a')?.href;
    };
    for (const type of ['scroll', 'click']) addEventListener(type, note, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, [path, heading, remember]);
}

/** A detail screen that was opened by its address has no history to go back in. */
export function goBack(parent: string): void {
  if (hasNavigated && location.pathname !== firstPath) history.back();
  else route(parent, true);
}
