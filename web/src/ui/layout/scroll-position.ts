// Restores each screen's scroll position and keyboard focus when the student comes back to it.
import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { address, isReturning } from '../../data/navigation.ts';
import { longAbsences } from '../../data/state.ts';

const positions = new Map<string, { top: number; link?: string }>();
longAbsences.subscribe(() => positions.clear());
const firstPath = address.peek();
let hasNavigated = false;

/** True if the scroll position was restored. The screen should then not scroll by itself. */
export let isScrollRestored = false;

export function useScrollPosition(heading: RefObject<HTMLElement | null>): void {
  const path = address.peek();
  useLayoutEffect(() => {
    hasNavigated ||= path !== firstPath;
    const known = isReturning ? positions.get(path) : undefined;
    const position = known ?? { top: 0 };
    isScrollRestored = known !== undefined;
    positions.set(path, position);

    // Parts of a screen load late, so keep scrolling to the position until the page is long enough or the student acts.
    let isSeeking = false;
    const growth = new ResizeObserver(() => isSeeking && seek());
    const seek = (): void => {
      scrollTo(0, position.top);
      isSeeking = scrollY < position.top - 1;
    };
    // Scrolling forces a layout, which the app's first frame can do without.
    if (hasNavigated) {
      seek();
      growth.observe(document.body);
      // Moving the focus tells a screen reader that the screen has changed.
      const link = [...document.querySelectorAll<HTMLAnchorElement>('main a')].find(
        ({ href }) => href === position.link,
      );
      (link ?? heading.current)?.focus({ preventScroll: true });
    }

    const note = ({ type, target }: Event): void => {
      isSeeking &&= type === 'scroll';
      if (address.peek() !== path || isSeeking) return;
      // Set it again, because a long absence clears the map even while this screen stays open.
      positions.set(path, position);
      position.top = scrollY;
      if (type === 'click') position.link = (target as Element).closest<HTMLAnchorElement>('main a')?.href;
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
