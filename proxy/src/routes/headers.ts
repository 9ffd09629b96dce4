// The security and caching headers of every answer.
import type { FastifyRequest } from 'fastify';

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  // The sealed sign-in needs WebAssembly. Phones cache this header with the app, so it allows that even where sealing
  // is off.
  "script-src 'self' 'wasm-unsafe-eval'",
  ...['style', 'img', 'connect', 'manifest', 'worker'].map((kind) => `${kind}-src 'self'`),
  ...['base-uri', 'form-action', 'frame-ancestors'].map((directive) => `${directive} 'none'`),
].join(';');

/** A fixed table, because a plugin that builds these per request slows cached answers down. */
const SECURITY_HEADERS = {
  'content-security-policy': CONTENT_SECURITY_POLICY,
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'no-referrer',
  'strict-transport-security': 'max-age=31536000',
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
};

/** The service worker gives notifications their icons as data: URLs, so it alone may load those. */
const WORKER_HEADERS = {
  ...SECURITY_HEADERS,
  'content-security-policy': CONTENT_SECURITY_POLICY.replace("img-src 'self'", "img-src 'self' data:"),
};

export function securityHeaders({ url }: FastifyRequest): typeof SECURITY_HEADERS {
  return /^\/sw\.js(\?|$)/.test(url) ? WORKER_HEADERS : SECURITY_HEADERS;
}

export function cachePolicy({ method, url }: FastifyRequest): string {
  if (method !== 'GET' && method !== 'HEAD') return 'no-store';
  return /^\/(assets\/|sealed\/.*\.(js|wasm)$)/.test(url) ? 'public, max-age=31536000, immutable' : 'no-cache';
}
