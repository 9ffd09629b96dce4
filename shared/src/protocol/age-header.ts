/** This header repeats a public answer's `fetchedAt`, so that a 304, which has no body, still gives the new age. */
export const AGE_HEADER = 'fetched-at';
