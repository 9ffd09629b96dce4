// A relay on a clock that the test moves, whose pushes are noted and not sent.
import { createECDH } from 'node:crypto';
import { onTestFinished } from 'vitest';
import { Relay } from '../src/relay/relay.ts';

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
export const tokenOf = (name) => name.padEnd(32, '_');
export const named = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix}${index}`);
const KEYS = { p256dh: createECDH('prime256v1').generateKeys('base64url'), auth: 'A'.repeat(22) };

export async function startCohort(database, { start = Date.parse('2027-02-08T09:00:00Z'), replicas = 1 } = {}) {
  let time = start;
  const pushes = [];
  const gone = new Set();
  const send = async ({ endpoint }, reason) => {
    pushes.push({ name: endpoint.split('/').at(-1), reason, at: time });
    return { outcome: gone.has(pushes.at(-1).name) ? 'gone' : 'sent' };
  };
  const relays = [];
  while (relays.length < replicas) {
    const relay = new Relay({
      sql: await database.open(),
      contact: 'mailto:a@campus.example',
      clock: { now: () => time, random: () => 0.5 },
      makeSender: () => ({ send, close: async () => {} }),
    });
    onTestFinished(() => relay.close());
    await relay.ready();
    relays.push(relay);
  }
  const [relay] = relays;
  return {
    relay,
    pushes,
    /** The names whose endpoint the push service calls dead. */
    gone,
    /** A name that starts with "iphone" is at Apple's push service. */
    async join(names, schedule = {}, topics = ['exam']) {
      for (const name of names) {
        const host = name.startsWith('iphone') ? 'web.push.apple.com' : 'fcm.googleapis.com';
        await relay.subscribe(tokenOf(name), {
          ...{ endpoint: `https://${host}/${name}`, keys: KEYS, topics, signal: true },
          schedule: { grades: null, timetable: null, quiet: null, ...schedule },
        });
      }
    },
    report: (name, graded = ['exam'], awaited = []) => relay.report(tokenOf(name), { awaited, graded }),
    /** Lets time pass, and returns who was woken meanwhile. */
    async during(ms, step = Math.min(ms, MINUTE)) {
      const [end, earlier] = [time + ms, pushes.length];
      while (time < end) {
        time += step;
        await Promise.all(relays.map((one) => one.tick()));
      }
      return pushes
        .slice(earlier)
        .map(({ name }) => name)
        .sort();
    },
  };
}
