import { AppError } from '@hftl/shared/protocol/errors';
import { DeviceToken, HeldTopics, PushReport, Subscription, TopicReport } from '@hftl/shared/protocol/push';
import { z } from 'zod';
import type { Relay } from '../relay/relay.ts';
import { type Api, FAILURES } from './context.ts';

const Owner = z.looseObject({
  authorization: z
    .string()
    .refine(
      (header) => DeviceToken.safeParse(header.replace(/^Bearer /, '')).success,
      'must be "Bearer" and the device token',
    ),
});
const Done = z.object({ ok: z.literal(true) });
const OWNED = { headers: Owner, response: { 200: Done, ...FAILURES } };

const tokenOf = ({ authorization }: z.infer<typeof Owner>): string => authorization.replace(/^Bearer /, '');

export function pushRoutes(api: Api, relay: Relay | undefined): void {
  const withRelay = async <Value>(work: (running: Relay) => Promise<Value>): Promise<Value> => {
    if (!relay) throw new AppError('not-found', 'This server runs without a push relay.');
    return work(relay).catch((failure: NodeJS.ErrnoException) => {
      // A database's message can quote an endpoint.
      throw failure instanceof AppError
        ? failure
        : new AppError('relay-unavailable', `The relay's database failed (${failure.code ?? failure.name}).`);
    });
  };
  const done = (work: (running: Relay) => Promise<void>): Promise<{ ok: true }> =>
    withRelay(work).then(() => ({ ok: true }));

  api.get('/api/push/key', { schema: { response: { 200: z.object({ publicKey: z.string() }), ...FAILURES } } }, () =>
    withRelay(async (running) => ({ publicKey: (await running.ready()).publicKey })),
  );
  api.get(
    '/api/push/subscription',
    { schema: { headers: Owner, response: { 200: z.object({ known: z.boolean() }), ...FAILURES } } },
    ({ headers }, reply) => {
      reply.header('cache-control', 'no-store');
      return withRelay(async (running) => ({ known: await running.knows(tokenOf(headers)) }));
    },
  );
  api.put('/api/push/subscription', { schema: { ...OWNED, body: Subscription } }, ({ headers, body }) =>
    done((running) => running.subscribe(tokenOf(headers), body)),
  );
  api.delete('/api/push/subscription', { schema: OWNED }, ({ headers }) =>
    done((running) => running.unsubscribe(tokenOf(headers))),
  );
  api.get(
    '/api/push/topics',
    { schema: { headers: Owner, response: { 200: HeldTopics, ...FAILURES } } },
    ({ headers }, reply) => {
      reply.header('cache-control', 'no-store');
      return withRelay((running) => running.heldTopics(tokenOf(headers)));
    },
  );
  api.put('/api/push/topics', { schema: { ...OWNED, body: TopicReport } }, ({ headers, body }) =>
    done((running) => running.report(tokenOf(headers), body)),
  );
  api.post(
    '/api/push/test',
    { schema: { headers: Owner, response: { 200: PushReport, ...FAILURES } } },
    ({ headers }) => withRelay((running) => running.sendTest(tokenOf(headers))),
  );
}
