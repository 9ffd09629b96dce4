import { useRef } from 'preact/hooks';

const MIN_DISTANCE_PX = 60;

export interface SwipeHandlers {
  onTouchStart: (event: TouchEvent) => void;
  onTouchEnd: (event: TouchEvent) => void;
}

/** Calls `step` with 1 for a swipe to the left and -1 for one to the right. */
export function useSwipe(step: (direction: number) => void): SwipeHandlers {
  const start = useRef<Touch | undefined>(undefined);
  return {
    onTouchStart: ({ touches }) => {
      start.current = touches.length === 1 ? touches[0] : undefined;
    },
    onTouchEnd: ({ changedTouches: [end] }) => {
      if (!start.current || !end) return;
      const across = start.current.clientX - end.clientX;
      if (Math.abs(across) > Math.max(MIN_DISTANCE_PX, 2 * Math.abs(start.current.clientY - end.clientY)))
        step(Math.sign(across));
    },
  };
}
