import { z } from 'zod';

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

const CampusUrl = z
  .string()
  .trim()
  .superRefine((address, context) => {
    const url = URL.parse(address);
    if (!url || !/^https?:$/.test(url.protocol)) context.addIssue('must be a full address that starts with https://');
    else if (url.protocol === 'http:' && !LOOPBACK.test(url.hostname))
      context.addIssue('must use https; http is for loopback only');
    else if (url.username || url.password) context.addIssue('must not hold a user name or password');
  });

/** `origins` names further hosts that this part of the campus redirects or links to. */
const site = { url: CampusUrl, origins: z.array(CampusUrl).default([]) };

export const Profile = z.strictObject({
  $schema: z.string().optional(),
  id: z.string().regex(/^[a-z0-9][a-z0-9_-]{0,39}$/i, 'must be 1 to 40 letters, digits, hyphens or underscores'),
  name: z.string().trim().min(1),
  note: z.string().optional(),
  demo: z.boolean().default(false),
  grades: z
    .strictObject({
      system: z.literal('qis'),
      ...site,
      creditTargets: z.record(z.string(), z.number().positive()).default({}),
    })
    .optional(),
  timetable: z.strictObject({ system: z.literal('lsf'), ...site }).optional(),
  news: z.strictObject(site).optional(),
  limits: z
    .strictObject({
      timeoutMs: z.int().min(1).default(15_000),
      maxBytes: z.int().min(1).default(8_000_000),
      parallelRequests: z.int().min(1).default(6),
      newsCacheSeconds: z.number().positive().default(120),
      timetableCacheSeconds: z.number().positive().default(900),
      retrySeconds: z.number().positive().default(5),
    })
    .prefault({}),
});

export type Profile = z.infer<typeof Profile>;
export type ProfileInput = z.input<typeof Profile>;
