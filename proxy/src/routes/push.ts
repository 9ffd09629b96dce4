// The routes of the push relay. A device proves that a subscription is its own with a token that it made up.
import { AppError } from '@hftl/shared/protocol/errors';
import { DeviceToken, HeldTopics, PushReport, Subscription, TopicReport } from '@hftl/shared/protocol/push';
import { z } from 'zod';
import type { Relay } from '../relay/relay.ts';
import { asRelayFailure } from '../relay/storage-fault.ts';
import { type Api, FAILURES } from './context.ts';

const TokenHeader = z.looseObject({
  authorization: z
    .string()
    .refine(
      (header) => DeviceToken.safeParse(header.replace(/^Bearer /, '')).success,
      'must be "Bearer" and the device token',
    ),
});
const Done = z.object({ ok: z.literal(true) });
const WITH_TOKEN = { headers: TokenHeader, response: { 200: Done, ...FAILURES } };

const readToken = ({ authorization }: z.infer<typeof TokenHeader>): string => authorization.replace(/^Bearer /, '');

export function pushRoutes(api: Api, relay: Relay | undefined): void {
  const withRelay = async <Value>(work: (running: Relay) => Promise<Value>): Promise<Value> => {
    if (!relay) throw new AppError('not-found', 'This server runs without a push relay.');
    return work(relay).catch((failure) => Promise.reject(asRelayFailure(failure)));
  };
  const done = (work: (running: Relay) => Promise<void>): Promise<{ ok: true }> =>
    withRelay(work).then(() => ({ ok: true }));

  api.get('/api/push/key', { schema: { response: { 200: z.object({ publicKey: z.string() }), ...FAILURES } } }, () =>
    withRelay(async (running) => ({ publicKey: (await running.ready()).publicKey })),
  );
  api.get(
    '/api/push/subscription',
    { schema: { headers: TokenHeader, response: { 200: z.object({ known: z.boolean() }), ...FAILURES } } },
    ({ headers }, reply) => {
      reply.header('cache-control', 'no-store');
      return withRelay(async (running) => ({ known: await running.knows(readToken(headers)) }));
    },
  );
  api.put('/api/push/subscription', { schema: { ...WITH_TOKEN, body: Subscription } }, ({ headers, body }) =>
    done((running) => running.subscribe(readToken(headers), body)),
  );
  api.delete('/api/push/subscription', { schema: WITH_TOKEN }, ({ headers }) =>
    done((running) => running.unsubscribe(readToken(headers))),
  );
  api.get(
    '/api/push/topics',
    { schema: { headers: TokenHeader, response: { 200: HeldTopics, ...FAILURES } } },
    ({ headers }, reply) => {
      reply.header('cache-control', 'no-store');
      return withRelay((running) => running.heldTopics(readToken(headers)));
    },
  );
  api.put('/api/push/topics', { schema: { ...WITH_TOKEN, body: TopicReport } }, ({ headers, body }) =>
    done((running) => running.report(readToken(headers), body)),
  );
  api.post(
    '/api/push/test',
    { schema: { headers: TokenHeader, response: { 200: PushReport, ...FAILURES } } },
    ({ headers }) => withRelay((running) => running.sendTest(readToken(headers))),
  );
}
