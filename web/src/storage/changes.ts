// Tells the other tabs and the service worker that a store has changed.
export type Change = 'settings' | 'vault' | 'answers' | 'erased';

const channel = new BroadcastChannel('hftl-app');

export function announce(change: Change): void {
  channel.postMessage(change);
}

export function onChangeElsewhere(change: Change, react: () => void): void {
  channel.addEventListener('message', ({ data }) => data === change && react());
}
