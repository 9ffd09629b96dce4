// What the server tells an uptime monitor about its campuses, and what a phone may add to that.
import { z } from 'zod';
import { CHECK_ENDINGS } from './check-endings.ts';

/** Anybody can send this and everybody can read the status, so neither field has room for free text. */
export const CheckEnding = z.strictObject({
  code: z.enum(CHECK_ENDINGS),
  version: z.string().regex(/^\d{1,4}\.\d{1,4}\.\d{1,4}$/, 'must look like 1.2.3'),
});
export type CheckEnding = z.infer<typeof CheckEnding>;

export const CheckCount = z.object({
  code: CheckEnding.shape.code,
  /** The app's version, or "other" where too many different ones were named. */
  version: z.string(),
  lastHour: z.int(),
  lastDay: z.int(),
});
export type CheckCount = z.infer<typeof CheckCount>;

export const PartStatus = z.object({
  /** "pending": the first look has not ended. "personal": each student has their own address, so nothing is public. */
  state: z.enum(['ok', 'failing', 'pending', 'closed', 'personal']),
  code: z.string().optional(),
  message: z.string().optional(),
  /** Since when the part has worked or failed without a break. */
  since: z.string().optional(),
});
export type PartStatus = z.infer<typeof PartStatus>;

export const CampusStatus = z.object({
  id: z.string(),
  parts: z.record(z.string(), PartStatus),
  checks: z.array(CheckCount),
});
export type CampusStatus = z.infer<typeof CampusStatus>;

export const Status = z.object({
  status: z.enum(['ok', 'pending', 'failing']),
  version: z.string(),
  campuses: z.array(CampusStatus),
  /** Whether the relay's database takes writes. It does not count for `status`, and is missing with `--no-push`. */
  relay: PartStatus.optional(),
});
export type Status = z.infer<typeof Status>;

/** The app's own headers, which a reverse proxy may drop. */
export const AppHeader = z.enum(['Invitation-Pass', 'Authorization']);

/** How a request has reached the app, for `doctor --server`. */
export const Connection = z.object({
  /** Null where a reverse proxy hides it. */
  address: z.string().nullable(),
  host: z.string(),
  isHttps: z.boolean(),
  /** Those that arrived, whatever they held. So this tells nothing about a pass or a token. */
  headers: z.array(AppHeader),
});
export type Connection = z.infer<typeof Connection>;
