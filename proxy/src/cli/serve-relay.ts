// Opens and starts the push relay for `hftl-app serve`, and logs its failures.
import { resolve } from 'node:path';
import { AppError } from '@hftl/shared/protocol/errors';
import type { FastifyBaseLogger } from 'fastify';
import { LRUCache } from 'lru-cache';
import type { Metrics } from '../metrics.ts';
import { toKeyPair } from '../relay/push-key.ts';
import { Relay } from '../relay/relay.ts';
import type { Delivery } from '../relay/sender.ts';
import { openPostgres, openSqlite } from '../relay/sql.ts';
import { asStorageFault, StorageFault } from '../relay/storage-fault.ts';
import type { ServeOptions } from './serve-options.ts';

const TICK_MS = 1000;
const WARN_EVERY_MS = 60_000;
const REPEAT_FAULT_AFTER_MS = 3_600_000;
/** The default contact. Nobody can own this domain, so it is only good for trying things out. */
const NO_CONTACT = 'mailto:operator@example.org';

/** A database's message can quote its address with the password, so only its code is shown. */
const safeCause = (failure: unknown): string =>
  failure instanceof AppError ? failure.message : (failure as NodeJS.ErrnoException).code || 'no answer';

const unusableFolder = (data: string, failure: unknown): AppError =>
  new AppError(
    'bad-request',
    asStorageFault(failure)?.describe(data) ??
      `The data folder ${data} cannot be used (${safeCause(failure)}); choose another with --data, or use --no-push.`,
  );

/** A fault comes back with every tick and request, and would fill the log. One at the start ends `serve` instead. */
function faultLog(
  data: string,
  log: () => FastifyBaseLogger,
  hasStarted: () => boolean,
): (fault: StorageFault) => void {
  const logged = new LRUCache<string, true>({ max: 10, ttl: REPEAT_FAULT_AFTER_MS });
  return (fault) => {
    if (!hasStarted() || logged.has(fault.kind)) return;
    logged.set(fault.kind, true);
    log().error(`${fault.describe(data)} Until then only push fails.`);
  };
}

/** A service that refuses one push mostly refuses thousands, so each kind of answer gets one line a minute. */
function deliveryLog(log: () => FastifyBaseLogger): (delivery: Delivery, service: string) => void {
  const logged = new LRUCache<string, true>({ max: 100, ttl: WARN_EVERY_MS });
  return ({ outcome, status, reason }, service) => {
    const kind = `${service} ${status ?? reason}`;
    if (outcome === 'sent' || logged.has(kind)) return;
    logged.set(kind, true);
    log().warn({ service, outcome, status, reason }, 'A push service did not take a push.');
  };
}

/** `log` is a function because the server, which owns the logger, is built after the relay. */
export async function openRelay(
  options: ServeOptions,
  metrics: Metrics | undefined,
  log: () => FastifyBaseLogger,
): Promise<Relay | undefined> {
  const { push, data, databaseUrl, pushContact = NO_CONTACT, pushKey, pushOrigin, maxDevices } = options;
  if (!push) return undefined;
  if (databaseUrl && !/^postgres(ql)?:\/\//.test(databaseUrl))
    throw new AppError('bad-request', 'DATABASE_URL must start with postgres://.');
  const firstKeys = pushKey ? toKeyPair(pushKey) : undefined;
  const sql = databaseUrl
    ? await openPostgres(databaseUrl)
    : await openSqlite(
        data,
        faultLog(data, log, () => relay.isReady),
      ).catch((failure: unknown) => Promise.reject(unusableFolder(data, failure)));
  const logDelivery = deliveryLog(log);
  const made = firstKeys ? 'Made a new database with the key from --push-key' : 'Made a new relay key';
  const relay: Relay = new Relay({
    sql,
    contact: pushContact,
    firstKeys,
    extraOrigins: pushOrigin,
    maxDevices,
    onDelivery: (delivery, service) => {
      metrics?.pushes.inc({ outcome: delivery.outcome });
      logDelivery(delivery, service);
    },
    // As a warning, so that the default log level shows it.
    onNewKey: () =>
      log().warn(
        `${made} in ${databaseUrl ? 'PostgreSQL' : resolve(data)}. If this is not the first start, the old data is missing, and no phone is woken until its app is opened.`,
      ),
  });
  return relay;
}

/** A PostgreSQL that is down stops nothing else: the relay keeps trying. A local file that fails will not recover. */
export async function runRelay(
  relay: Relay,
  log: FastifyBaseLogger,
  { data, databaseUrl, pushContact = NO_CONTACT }: ServeOptions,
): Promise<void> {
  if (/^(mailto:[^@]*@|https:\/\/)[^/?#]*\.invalid\.?([:/?#]|$)/i.test(pushContact))
    log.warn('--push-contact lies in .invalid, which Apple refuses: no iPhone or Safari will be woken.');
  let warnedAt = 0;
  const warn = (failure: unknown): void => {
    if (failure instanceof StorageFault || Date.now() - warnedAt < WARN_EVERY_MS) return;
    warnedAt = Date.now();
    log.warn({ cause: safeCause(failure) }, "The relay's database fails. No pushes are sent until it is back.");
  };
  await relay
    .ready()
    .catch((failure: unknown) => (databaseUrl ? warn(failure) : Promise.reject(unusableFolder(data, failure))));
  relay.run(TICK_MS, warn);
}
