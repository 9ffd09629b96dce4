// Tells every tab and the service worker that a store has changed.
export type Change = 'settings' | 'vault' | 'erased';

const NAME = 'hftl-app';
const outgoing = new BroadcastChannel(NAME);

export function announce(change: Change): void {
  outgoing.postMessage(change);
}

/** Listens on a new channel, because the sending channel would not hear the changes made in this tab. */
export function onChange(change: Change, react: () => unknown): void {
  new BroadcastChannel(NAME).addEventListener('message', ({ data }) => data === change && react());
}
