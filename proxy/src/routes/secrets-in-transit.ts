import { AppError } from '@hftl/shared/protocol/errors';
import type { FastifyRequest } from 'fastify';

const LOOPBACK = /^(::ffff:)?127\.|^::1$/;

/** A reverse proxy on this machine that took plain HTTP from a client whom it does not name may have it from anywhere. */
function comesFromThisMachine({ ip, ips = [], headers }: FastifyRequest): boolean {
  const wasPlain = /\bhttp\b/i.test(`${headers['x-forwarded-proto']} ${headers.forwarded}`);
  return LOOPBACK.test(ip) && (ips.length > 1 || !wasPlain);
}

/** A hook for routes whose body holds a secret, such as "A password". It runs before the body is read. */
export function requireEncryption(secret: string): (request: FastifyRequest) => Promise<void> {
  return async (request) => {
    if (request.protocol === 'https' || comesFromThisMachine(request)) return;
    throw new AppError(
      'bad-request',
      `${secret} is refused over plain HTTP from another machine, because others on the network can read it. Use HTTPS (--tls-cert), or a reverse proxy that sets X-Forwarded-Proto; name one on another address with --trust-proxy.`,
    );
  };
}
