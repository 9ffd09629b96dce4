// Tells every tab and the service worker that a store has changed.
export type Change = 'settings' | 'vault' | 'erased';

const NAME = 'hftl-app';
const outgoing = new BroadcastChannel(NAME);

export function announce(change: Change): void {
  outgoing.postMessage(change);
}

/** A channel of its own, so that it also hears of changes made in this tab. */
export function onChange(change: Change, react: () => unknown): void {
  new BroadcastChannel(NAME).addEventListener('message', ({ data }) => data === change && react());
}
