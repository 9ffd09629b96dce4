// A student who signs out or erases must find nothing new afterwards, though a slow answer may still be on its way to
// any tab or to the worker.

/** A channel does not hear its own messages, so each departure is counted once. */
const channel = new BroadcastChannel('departures');
let departures = 0;

channel.addEventListener('message', () => {
  departures += 1;
});

export function announceDeparture(): void {
  departures += 1;
  channel.postMessage(null);
}

/** To be called when a piece of work begins. The function that it gives tells whether the student has left since. */
export function watchForDeparture(): () => boolean {
  const before = departures;
  return () => departures !== before;
}
