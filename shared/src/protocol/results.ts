import { z } from 'zod';
import { amount, text } from './basics.ts';

export const Result = z.object({
  number: text,
  title: z.string(),
  kind: z.enum(['exam', 'module', 'account']),
  semester: text,
  grade: amount,
  status: z.enum(['passed', 'failed', 'registered', 'withdrawn', 'pending']).nullable(),
  credits: amount,
  attempt: amount,
  date: text,
  /** The campus's Vermerk, as printed. */
  remark: text,
  /** PL, SL, VL and the like, as printed. */
  examType: text,
  /** Whether this row belongs to a module: the nearest one above it whose own `inModule` is false. */
  inModule: z.boolean(),
  /** A Zusatzleistung, which does not count towards the degree. */
  extra: z.boolean().optional(),
  /** Marks an account (a row of totals) that sums only one of several areas, and not the whole degree. */
  ofPart: z.boolean().optional(),
  /** The id of its entry in `degrees`. */
  degree: z.string(),
  distributionId: text,
});
export type Result = z.infer<typeof Result>;
export type ResultStatus = NonNullable<Result['status']>;

export const Degree = z.object({ id: z.string(), name: text, creditTarget: amount });
export type Degree = z.infer<typeof Degree>;
export const Transcript = z.object({ degrees: z.array(Degree), results: z.array(Result) });
export type Transcript = z.infer<typeof Transcript>;

export const Distribution = z.object({
  participants: amount,
  average: amount,
  buckets: z.array(z.object({ from: z.number(), to: z.number(), count: z.number() })),
});
export type Distribution = z.infer<typeof Distribution>;

export const RegisteredExam = z.object({
  number: text,
  title: z.string(),
  semester: text,
  date: text,
  start: text,
  room: text,
  withdrawUntil: text,
});
export type RegisteredExam = z.infer<typeof RegisteredExam>;
export const ExamList = z.object({ exams: z.array(RegisteredExam) });
export type ExamList = z.infer<typeof ExamList>;
