import type { ProblemCode } from '../../api/problem.ts';

const LASTING: ProblemCode[] = ['not-found', 'not-published', 'bad-request'];

/** Whether trying again can help. */
export const canPass = (problem: ProblemCode): boolean => !LASTING.includes(problem);
