import { z } from 'zod';
import { amount, text } from './basics.ts';

/** A place on the page with two sensible readings. It is a question of yes or no, and "yes" always counts more. */
export const RowDoubt = z.object({
  kind: z.enum([
    'area', // Does this area count?
    'remark', // Do rows with this Vermerk count?
    'average', // Do grades with this Vermerk go into the average?
    'row', // Is this row a result that counts?
    'status', // Does this word mean passed?
    'no-status', // Is this row passed?
    'unfinished', // Do this module's parts count yet?
    'credits-column', // Are these the credits?
    'grade-column', // Are these the grades?
    'unread-column', // May the sums go without these numbers?
    'scale', // May the average go without this mark?
  ]),
  /** The title, word or heading, as printed. */
  about: z.string(),
  /** The likelier answer. */
  likely: z.boolean(),
  /**
   * "strong" is asked unless the page's totals settle it. "slight" gets its likelier answer unless the totals need the
   * other. "ruled" was answered by the campus's profile.
   */
  level: z.enum(['strong', 'slight', 'ruled']),
});
export type RowDoubt = z.infer<typeof RowDoubt>;

export const Result = z.object({
  number: text,
  title: z.string(),
  kind: z.enum(['exam', 'module', 'account']),
  semester: text,
  grade: amount,
  /** Absent for German grades. With "points", `grade` is 0 to 18 as in law, and more is better. */
  scale: z.enum(['points', 'unknown']).optional(),
  /** A mark on a scale that is not known, as printed. `grade` is then null. */
  mark: z.string().optional(),
  /** The exam has been marked, even if only in points that say nothing about passing. */
  hasMark: z.boolean().optional(),
  status: z.enum(['passed', 'failed', 'registered', 'withdrawn', 'pending']).nullable(),
  /** "Endgültig nicht bestanden": no attempt is left. */
  isFinalFail: z.boolean().optional(),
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
  /** Marks the account that the profile names as the degree's total. */
  isTotal: z.boolean().optional(),
  /** The titles of the areas that hold this row, the outermost first. */
  areas: z.array(z.string()).optional(),
  doubts: z.array(RowDoubt).optional(),
  /** The id of its entry in `degrees`. */
  degree: z.string(),
  distributionId: text,
});
export type Result = z.infer<typeof Result>;
export type ResultStatus = NonNullable<Result['status']>;

export const Degree = z.object({
  id: z.string(),
  name: text,
  creditTarget: amount,
  /** The Matrikelnummer on the page that listed it. */
  student: z.string().optional(),
});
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
