import { settings } from '../app/state.ts';
import { Session } from './session.ts';

export const DEFAULT_LOCK_MINUTES = 5;

const sessions = new Map<string, Session>();

function lockAfterAbsence(session: Session): void {
  let deadline = Number.POSITIVE_INFINITY;
  let timer: number | undefined;
  document.addEventListener('visibilitychange', () => {
    clearTimeout(timer);
    if (document.hidden) {
      const delay = (settings.peek().lockMinutes ?? DEFAULT_LOCK_MINUTES) * 60_000;
      deadline = Date.now() + delay;
      timer = window.setTimeout(() => session.lock(), delay);
    } else if (Date.now() >= deadline) {
      // A phone freezes timers in the background, so the clock is checked on return too.
      void session.lock();
    }
  });
}

export function sessionOf(campus: string): Session {
  let session = sessions.get(campus);
  if (!session) {
    session = new Session(campus);
    sessions.set(campus, session);
    lockAfterAbsence(session);
  }
  return session;
}
