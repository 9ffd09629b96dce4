const SLACK_PX = 8;
const FAR_ENOUGH_PX = 96;

/** Lets a sheet follow a finger downwards, and calls `onPulled` where it is let go far enough down. */
export function watchPullDown(sheet: HTMLElement, onPulled: () => void, holdsTypedText: () => boolean): void {
  let start: { x: number; y: number } | undefined;
  let distance = 0;

  const begin = ({ clientX, clientY }: Touch | MouseEvent, isAllowed: boolean): void => {
    start = isAllowed ? { x: clientX, y: clientY } : undefined;
  };
  const move = (event: Event, { clientX, clientY }: Touch | MouseEvent): void => {
    if (!start) return;
    const [across, down] = [Math.abs(clientX - start.x), clientY - start.y];
    if (distance === 0 && Math.hypot(across, down) < SLACK_PX) return;
    // A move that starts upwards or sideways scrolls the content.
    if (distance === 0 && down < across) {
      start = undefined;
      return;
    }
    if (event.cancelable) event.preventDefault();
    distance = Math.max(down, 1);
    sheet.style.translate = `0 ${distance}px`;
  };
  const end = ({ type }: Event): void => {
    const isPulled = type !== 'touchcancel' && distance >= Math.min(FAR_ENOUGH_PX, sheet.offsetHeight / 3);
    start = undefined;
    distance = 0;
    sheet.style.translate = '';
    if (isPulled) onPulled();
  };
  const isOnHead = ({ target }: Event): boolean => Boolean((target as Element).closest('.sheet-head'));

  sheet.addEventListener(
    'touchstart',
    (event) =>
      begin(
        event.touches[0] as Touch,
        event.touches.length === 1 && (isOnHead(event) || (sheet.scrollTop <= 0 && !holdsTypedText())),
      ),
    { passive: true },
  );
  sheet.addEventListener('touchmove', (event) => move(event, event.touches[0] as Touch), { passive: false });
  // Dragging with a mouse selects text, so a mouse can pull the sheet only by its header.
  sheet.addEventListener('mousedown', (event) => begin(event, isOnHead(event)));
  sheet.addEventListener('mousemove', (event) => (event.buttons ? move(event, event) : start && end(event)));
  for (const type of ['touchend', 'touchcancel', 'mouseup']) sheet.addEventListener(type, end);
}
