// Keeps the reader's place: scroll position and keyboard focus, per screen.
import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { address, isReturning } from '../../data/navigation.ts';
import { returns } from '../../data/state.ts';

const places = new Map<string, { top: number; link?: string }>();
returns.subscribe(() => places.clear());
const firstPath = address.peek();
let hasNavigated = false;

/** The shown screen is back where the reader left it, so it should not scroll by itself. */
export let isPlaceRestored = false;

export function usePlace(heading: RefObject<HTMLElement | null>): void {
  const path = address.peek();
  useLayoutEffect(() => {
    hasNavigated ||= path !== firstPath;
    const known = isReturning ? places.get(path) : undefined;
    const place = known ?? { top: 0 };
    isPlaceRestored = known !== undefined;
    places.set(path, place);

    // Parts of a screen come late, so the place is sought until the page is long enough or the reader acts.
    let isSeeking = false;
    const growth = new ResizeObserver(() => isSeeking && seek());
    const seek = (): void => {
      scrollTo(0, place.top);
      isSeeking = scrollY < place.top - 1;
    };
    // Scrolling forces a layout, which the app's first frame can do without.
    if (hasNavigated) {
      seek();
      growth.observe(document.body);
      // Moving the focus tells a screen reader that the screen has changed.
      const link = [...document.querySelectorAll<HTMLAnchorElement>('main a')].find(({ href }) => href === place.link);
      (link ?? heading.current)?.focus({ preventScroll: true });
    }

    const note = ({ type, target }: Event): void => {
      isSeeking &&= type === 'scroll';
      if (address.peek() !== path || isSeeking) return;
      // A long absence has emptied the map while this screen stayed.
      places.set(path, place);
      place.top = scrollY;
      if (type === 'click') place.link = (target as Element).closest<HTMLAnchorElement>('main a')?.href;
    };
    const listening = new AbortController();
    for (const type of ['scroll', 'click', 'pointerdown', 'wheel', 'keydown'])
      addEventListener(type, note, { capture: true, passive: true, signal: listening.signal });
    return () => {
      listening.abort();
      growth.disconnect();
    };
  }, [path, heading]);
}
