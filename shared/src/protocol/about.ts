// What the server tells the app about itself: its campuses, what each of them offers, and the operator's legal texts.
import { z } from 'zod';
import { text } from './basics.ts';
import { ProfileWords } from './sealed.ts';

/**
 * How a password reaches the campus. "sealed": the phone encrypts it for the campus, and the server cannot read it.
 * "proxy": the server receives it and signs in for the student.
 */
export const SignInWay = z.enum(['sealed', 'proxy']);
export type SignInWay = z.infer<typeof SignInWay>;

/** The portal in which students find their calendar address, and the origins that such an address may have. */
export const PersonalCalendar = z.object({
  system: z.string(),
  url: z.string(),
  origins: z.array(z.string()),
  /** A regular expression, where only some paths may be asked for. */
  path: z.string().optional(),
  /** The query parameters that only choose which days of a calendar are shown. */
  viewParameters: z.array(z.string()).optional(),
  /** A regular expression for the part of the path that only chooses how a calendar is shown. */
  viewPath: z.string().optional(),
  /** The plan may come from web pages, for which the phone needs this system's sealed script. */
  hasPages: z.literal(true).optional(),
});
export type PersonalCalendar = z.infer<typeof PersonalCalendar>;

/** What a profile can describe of a campus. */
export const Part = z.enum(['grades', 'timetable', 'news', 'mensa']);
export type Part = z.infer<typeof Part>;

/** What happened to a part that is closed for good. */
export const Closure = z.object({
  isWholeCampus: z.boolean(),
  since: z.string().optional(),
  /** The address of what has replaced it. */
  successor: z.string().optional(),
});
export type Closure = z.infer<typeof Closure>;

export const Campus = z.object({
  id: z.string(),
  name: z.string(),
  demo: z.boolean(),
  features: z.array(z.enum(['news', 'grades', 'timetable', 'rooms', 'personal-timetable', 'mensa'])),
  gradeSystem: z.string().nullable(),
  /** The grade system's name, where it is still experimental at this campus. */
  experimentalSystem: z.string().optional(),
  /** The grade system's name, if it also holds each student's own timetable. */
  timetableInPortal: z.string().optional(),
  /** The portal's own start page, where a student gets the official record. */
  portalUrl: z.string().optional(),
  words: ProfileWords.optional(),
  /** How students can sign in to this campus, the preferred method first. */
  signIn: z.array(SignInWay),
  /** Present where only invited phones can sign in. */
  needsInvitation: z.literal(true).optional(),
  /** This field is present where the campus gives each student a calendar address. */
  personalCalendar: PersonalCalendar.optional(),
  /** The identity provider's host, where the campus has single sign-on. */
  signOnHost: z.string().optional(),
  /** Where a student can send a report: a `mailto:` or `https:` address. */
  contact: z.string().optional(),
  /** Sites that the start screen links to. */
  links: z.array(z.object({ name: z.string(), url: z.string() })).optional(),
  /** The operator's message, as plain text. The app hides it after the day `until`, also while offline. */
  notice: z.object({ text: z.string(), until: z.string().optional() }).optional(),
  /** The hosts that a sign-in reaches. */
  signInHosts: z.array(z.string()).optional(),
  /** The hosts that a student is taken to have agreed to, if their stored login names none. */
  formerHosts: z.array(z.string()).optional(),
  /** A closed part stays in `features`, so that the app still shows what it has stored. */
  closed: z.partialRecord(Part, Closure).optional(),
  color: text,
  appName: text,
});
export type Campus = z.infer<typeof Campus>;
export const CampusList = z.object({
  campuses: z.array(Campus),
  /** Whether this server can wake phones with push messages, for checks in the background. */
  push: z.boolean(),
  operator: text,
});
export type CampusList = z.infer<typeof CampusList>;

/** The legal texts are plain text, as the server's operator wrote them. */
export const Legal = z.object({ operator: text, imprint: text, privacy: text });
export type Legal = z.infer<typeof Legal>;
