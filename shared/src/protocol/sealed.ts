import { z } from 'zod';

const Words = z.record(z.string(), z.array(z.string()).optional());

/** The `grades` part of a profile. */
export const GradeSite = z.object({
  system: z.enum(['qis', 'hisinone']),
  url: z.string(),
  origins: z.array(z.string()),
  login: z.object({ url: z.string(), sso: z.string() }).optional(),
  signOn: z.object({ url: z.string(), providers: z.array(z.string()), logout: z.string().optional() }).optional(),
  columns: Words.optional(),
  statusWords: Words.optional(),
  creditTargets: z.record(z.string(), z.number()),
});
export type GradeSite = z.infer<typeof GradeSite>;

/** All that a phone needs to sign in and read the campus's pages by itself. */
export const SealedSetup = z.object({
  site: GradeSite,
  /** PEM texts, one certificate each, trusted for this campus beside the usual roots. */
  certificates: z.array(z.string()),
  timeoutMs: z.number(),
  maxBytes: z.number(),
});
export type SealedSetup = z.infer<typeof SealedSetup>;
