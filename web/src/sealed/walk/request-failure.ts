import type { ProblemCode } from '../../api/problem.ts';

/** Why the phone's own request to the campus got no answer, in more detail than the connectors' error codes. */
export class RequestFailure extends Error {
  readonly problem: ProblemCode;
  /** False if it is certain that no byte of the request reached the campus. */
  readonly mayHaveArrived: boolean;

  constructor(problem: ProblemCode, mayHaveArrived: boolean) {
    super(problem);
    this.problem = problem;
    this.mayHaveArrived = mayHaveArrived;
  }
}

/** epoxy reports a failure only as text. The first match wins. */
const EPOXY_ERRORS: [RegExp, ProblemCode][] = [
  [/InvalidCertificate\((Expired|NotValidYet)/, 'certificate-expired'],
  [/InvalidCertificate\(NotValidForName/, 'certificate-foreign'],
  [/InvalidCertificate/, 'certificate-unknown'],
  [/HandshakeFailure|ProtocolVersion|InsufficientSecurity|PeerIncompatible/, 'cipher-unsupported'],
  [/Parse\(|ToStr|InvalidInput|InvalidData|[Cc]ompress/, 'answer-malformed'],
];

export function toRequestFailure(error: unknown): RequestFailure {
  if (error instanceof RequestFailure) return error;
  const text = String(error);
  const problem = EPOXY_ERRORS.find(([pattern]) => pattern.test(text))?.[1] ?? 'campus-unreachable';
  return new RequestFailure(problem, !text.includes('Error(Connect'));
}
