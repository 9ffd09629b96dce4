import { z } from 'zod';

const Words = z.record(z.string(), z.array(z.string()).optional());

/** A profile's `words`: further phrases, by table and meaning. */
export const ProfileWords = z.record(z.string(), z.record(z.string(), z.array(z.string())));

export const ROW_KINDS = ['extra', 'counted', 'total', 'account', 'module', 'exam'] as const;

/** One of a profile's `grades.rows`. It applies to a row in which each cell that it names has this whole text. */
export const RowRule = z.object({
  title: z.string().optional(),
  number: z.string().optional(),
  remark: z.string().optional(),
  is: z.enum(ROW_KINDS),
});
export type RowRule = z.infer<typeof RowRule>;

/** The `grades` part of a profile. */
export const GradeSite = z.object({
  /** A key of the connectors' registry of grade systems. */
  system: z.string(),
  url: z.string(),
  origins: z.array(z.string()),
  login: z.object({ url: z.string(), sso: z.string() }).optional(),
  signOn: z.object({ url: z.string(), providers: z.array(z.string()), logout: z.string().optional() }).optional(),
  columns: Words.optional(),
  statusWords: Words.optional(),
  rows: z.array(RowRule).optional(),
  creditTargets: z.record(z.string(), z.number()),
});
export type GradeSite = z.infer<typeof GradeSite>;

/** How a phone speaks TLS with the campus through a tunnel. */
export const TunnelSetup = z.object({
  /** PEM texts, one certificate each, trusted for this campus beside the usual roots. */
  certificates: z.array(z.string()),
  timeoutMs: z.number(),
  maxBytes: z.number(),
});
export type TunnelSetup = z.infer<typeof TunnelSetup>;

/** All that a phone needs to sign in and read the campus's pages by itself. */
export const SealedSetup = TunnelSetup.extend({ site: GradeSite, words: ProfileWords.optional() });
export type SealedSetup = z.infer<typeof SealedSetup>;
