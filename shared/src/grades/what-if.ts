// The grade calculator: applies the student's expected grades and own weights to the real results.
import type { Contribution, Weighting } from './standing.ts';

export interface Expected {
  grade: number;
  credits: number;
}

export interface CourseEdit {
  /** 0 leaves the grade out of the average; the credits stay. */
  factor?: number;
  expected?: Expected;
}

/** The student's own assumptions. They are stored apart from the campus's rows, so a refresh cannot touch them. */
export interface WhatIf {
  weighting: Weighting;
  goal: number;
  /** By degree. */
  creditTargets: Record<string, number | undefined>;
  /** By course key. */
  edits: Record<string, CourseEdit | undefined>;
  extras: (Expected & { id: string; degree: string; title: string })[];
}

export const NO_WHAT_IF: WhatIf = { weighting: 'credits', goal: 2, creditTargets: {}, edits: {}, extras: [] };

type Share = Pick<Contribution, 'marks' | 'credits'>;

export function isOpen({ reason }: Contribution): boolean {
  return ['open', 'module-open', 'partly', 'failed', 'withdrawn'].includes(reason);
}

/** The part of an edit that still applies: a real result takes the place of the expected one. */
export function activeEdit(contribution: Contribution, { edits }: WhatIf): CourseEdit | null {
  const { factor = 1, expected } = edits[contribution.course.key] ?? {};
  if (isOpen(contribution)) return expected ? { expected } : null;
  return factor === 1 ? null : { factor };
}

function assumed({ grade, credits }: Expected): Share {
  return grade <= 4 ? { credits, marks: [{ grade, credits }] } : { credits: 0, marks: [] };
}

export function applyWhatIf(contributions: Contribution[], whatIf: WhatIf, degree: string): Share[] {
  const edited = contributions.map((contribution): Share => {
    const { factor, expected } = activeEdit(contribution, whatIf) ?? {};
    const { credits, marks } = expected ? assumed(expected) : { credits: 0, marks: [] };
    return {
      credits: contribution.credits + credits,
      marks: [...contribution.marks.map((mark) => ({ ...mark, factor })), ...marks],
    };
  });
  return [...edited, ...whatIf.extras.filter((extra) => extra.degree === degree).map(assumed)];
}
