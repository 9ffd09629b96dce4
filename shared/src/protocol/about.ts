import { z } from 'zod';
import { text } from './basics.ts';

export const SignInWay = z.enum(['sealed', 'proxy']);
export type SignInWay = z.infer<typeof SignInWay>;

/** The portal in which students find their calendar address, and all origins at which one may lie. */
export const PersonalCalendar = z.object({
  system: z.enum(['ical', 'hisinone']),
  url: z.string(),
  origins: z.array(z.string()),
});
export type PersonalCalendar = z.infer<typeof PersonalCalendar>;

export const Campus = z.object({
  id: z.string(),
  name: z.string(),
  demo: z.boolean(),
  features: z.array(z.enum(['news', 'grades', 'timetable', 'rooms', 'personal-timetable', 'mensa'])),
  gradeSystem: z.enum(['qis', 'hisinone']).nullable(),
  /** The ways on offer, the preferred one first. */
  signIn: z.array(SignInWay),
  /** Present where the campus gives each student a calendar address. */
  personalCalendar: PersonalCalendar.optional(),
  /** The identity provider's host, where the campus has single sign-on. */
  signOnHost: z.string().optional(),
  color: text,
  appName: text,
});
export type Campus = z.infer<typeof Campus>;
export const CampusList = z.object({
  campuses: z.array(Campus),
  /** Whether this server runs a relay. */
  push: z.boolean(),
  operator: text,
});
export type CampusList = z.infer<typeof CampusList>;

/** Plain text, as the operator wrote it. */
export const Legal = z.object({ operator: text, imprint: text, privacy: text });
export type Legal = z.infer<typeof Legal>;
