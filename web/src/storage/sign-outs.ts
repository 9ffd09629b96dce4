// Lets running work notice that the student has signed out or erased all data, in any tab. A slow answer must then be
// neither stored nor shown.

/** A channel does not hear its own messages, so each sign-out is counted once. */
const channel = new BroadcastChannel('departures');
let signOutCount = 0;

channel.addEventListener('message', () => {
  signOutCount += 1;
});

export function announceSignOut(): void {
  signOutCount += 1;
  channel.postMessage(null);
}

/** Call this when a piece of work begins. The returned function says whether the student has signed out since. */
export function watchForSignOut(): () => boolean {
  const before = signOutCount;
  return () => signOutCount !== before;
}
