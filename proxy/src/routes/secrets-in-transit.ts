import { AppError } from '@hftl/shared/errors';
import type { FastifyRequest } from 'fastify';

const LOOPBACK = /^(::ffff:)?127\.|^::1$/;

/** For routes whose body holds a secret. It runs before the body is read. */
export async function requireEncryption({ protocol, ip }: FastifyRequest): Promise<void> {
  if (protocol === 'https' || LOOPBACK.test(ip)) return;
  throw new AppError(
    'bad-request',
    'A password is refused over plain HTTP from another machine, because others on the network can read it. Use HTTPS (--tls-cert), or --trust-proxy behind a reverse proxy.',
  );
}
