// Remembers the cookies of an answer that ended in an error. A login's answer starts a session even if nobody can read
// it, and the sign-out needs them. They are no property of the error, so no log can print them.
const cookies = new WeakMap<Error, string[]>();

/** `lines` are the answer's `Set-Cookie` headers. */
export function withCookies<Failure extends Error>(failure: Failure, lines: string | string[] = []): Failure {
  cookies.set(failure, [lines].flat());
  return failure;
}

export const cookiesBehind = (failure: unknown): string[] => cookies.get(failure as Error) ?? [];
