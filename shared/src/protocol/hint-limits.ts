// The size limits of a `ListHint`. They have a file of their own, so that the phone can use them without loading zod.
export const HINT_LIMITS = { lists: 10, length: 300, memory: 13_000 };
