// How a public answer's age travels beside its body, so that the same content, fetched again, is still a 304.

/** Sent as `Accept`, which needs no preflight, by a client that takes `fetchedAt` from the header. */
export const ACCEPT_AGE_HEADER = 'application/json;age=header';
export const AGE_HEADER = 'fetched-at';
