// One check of `hftl-app doctor`. A step that fails throws an `AppError`.

export type Verdict = { found: string } | { skipped: string } | { warning: string };

export interface Step {
  name: string;
  /** Only for a step that signs in: what it reads. Its pages hold a student's data, so a report masks more of them. */
  signsInFor?: 'grades' | 'exams' | 'distribution';
  run: () => Promise<Verdict>;
}

export function describeVerdict(verdict: Verdict): string {
  if ('warning' in verdict) return `warning: ${verdict.warning}`;
  return 'skipped' in verdict ? `skipped: ${verdict.skipped}` : `ok: ${verdict.found}`;
}
