// Requests and answers of the routes that sign in to the campus.

import { z } from 'zod';
import { HINT_LIMITS } from './hint-limits.ts';
import { DeviceToken } from './push.ts';
import { WithPage } from './report.ts';
import { Transcript } from './results.ts';

export const Credentials = z.object({ username: z.string().min(1).max(256), password: z.string().min(1).max(1024) });
export type Credentials = z.infer<typeof Credentials>;

/** A random name that the phone gives one sign-in, so that it can ask for its place in the queue. */
export const Ticket = z.string().regex(/^[\w-]{16,64}$/);

/** How a sign-in joins the campus's queue. A `background` check lets students at the screen go first. */
export const QueueRequest = z.object({ ticket: Ticket.optional(), background: z.boolean().optional() });
export type QueueRequest = z.infer<typeof QueueRequest>;

/** `ahead` counts the students at the screen who came earlier. It is null where this server has no such sign-in waiting. */
export const Waiting = z.object({ waiting: z.boolean(), ahead: z.number().nullable() });
export type Waiting = z.infer<typeof Waiting>;

/** `proof` is the `version` of any earlier grades answer. With it, others' failed logins do not keep this phone out. */
export const SignedInRequest = Credentials.extend({
  proof: z.string().max(64).optional(),
  /** The hosts that the student has agreed to. The password goes to no other. */
  hosts: z.array(z.string().max(253)).max(50).optional(),
  ...QueueRequest.shape,
  ...WithPage.shape,
});
export type SignedInRequest = z.infer<typeof SignedInRequest>;

/** Where in the portal's menu tree the lists of results were found. Sending it back saves searching the tree. */
export const ListHint = z
  .array(
    z.object({
      node: z.string().max(HINT_LIMITS.length),
      name: z.string().max(HINT_LIMITS.length).nullable(),
      /** What a system with many pages has read, in a form of its own. It holds grades. Such a hint does not expire. */
      memory: z.string().max(HINT_LIMITS.memory).optional(),
    }),
  )
  .max(HINT_LIMITS.lists);
export type ListHint = z.infer<typeof ListHint>;

/** A degree's list that could not be read, and the error that says why. */
export const MissingList = z.object({ name: z.string().nullable(), code: z.string(), message: z.string() });
export type MissingList = z.infer<typeof MissingList>;

export const GradesRequest = SignedInRequest.extend({
  /** The `version` that the device has. */
  have: z.string().max(64).optional(),
  hint: ListHint.optional(),
  /** Counts up with each check. Where a check cannot open every page, this decides whose turn it is. */
  round: z.int().min(0).max(1_000_000_000).optional(),
  /**
   * With this, a list that fails is named in `missing` and the client keeps its own copy. Without it, the request
   * fails.
   */
  partial: z.boolean().optional(),
  /** Given only with the cohort signal switched on. */
  device: DeviceToken.optional(),
});
export type GradesRequest = z.infer<typeof GradesRequest>;

export const VersionedTranscript = Transcript.extend({
  version: z.string(),
  hint: ListHint,
  topics: z.array(z.string()),
  missing: z.array(MissingList).optional(),
});
export type VersionedTranscript = z.infer<typeof VersionedTranscript>;
export const GradesAnswer = z.union([VersionedTranscript, z.object({ unchanged: z.literal(true) })]);
export type GradesAnswer = z.infer<typeof GradesAnswer>;
