// A campus profile: the JSON file that says which systems a campus has, and where.
import { GRADE_SYSTEM_IDS, GRADE_SYSTEMS } from '@hftl/connectors/grade-portal/systems';
import { findAddressFault, toPortalRoot, toServletUrl } from '@hftl/connectors/his/addresses';
import { ADDRESS_SYSTEMS, PUBLIC_SYSTEMS } from '@hftl/connectors/timetables/registry';
import { ROW_KINDS } from '@hftl/shared/protocol/sealed';
import { campusDayAt } from '@hftl/shared/time/campus-time';
import { load } from 'cheerio';
import { z } from 'zod';
import { AddedWords, Labels } from './words-schema.ts';

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;
/** `URL` also takes a comma that was copied along, or the second "https" of an address that was pasted after one. */
const HOST = /^(?!https?$)([\w.-]+|\[.+\])$/;

const Address = z
  .string()
  .trim()
  .superRefine((address, context) => {
    const url = URL.parse(address);
    if (!url || !/^https?:$/.test(url.protocol)) context.addIssue('must be a full address that starts with https://');
    else if (url.protocol === 'http:' && !LOOPBACK.test(url.hostname))
      context.addIssue('must use https; http is for loopback only');
    else if (!HOST.test(url.hostname)) context.addIssue(`"${url.hostname}" is no host name`);
    else if (url.username || url.password) context.addIssue('must not hold a user name or password');
  });

const site = {
  url: Address.describe('Any address of this system, as the browser shows it.'),
  origins: z.array(Address).default([]).describe('Further hosts that this system redirects or links to.'),
};

const Closed = z
  .union([
    z.boolean(),
    z.strictObject({
      since: z.iso
        .date({ message: 'must be a day such as 2024-04-01', abort: true })
        .refine(
          (day) => day <= campusDayAt(Date.now()),
          'lies in the future, but "closed" takes effect at once. Until that day, announce it with "notice"',
        )
        .optional(),
      successor: Address.optional().describe('What has replaced it. The app links to it; the proxy does not open it.'),
    }),
  ])
  .optional()
  .describe('Closed for good. The server no longer calls it, and the app says so.');

/** The contrast ratio as the accessibility guidelines (WCAG) define it, from 1 to 21. */
function contrastWithWhite(color: string): number {
  const luminance = [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
    const channel = Number.parseInt(color.slice(1 + index * 2, 3 + index * 2), 16) / 255;
    return sum + weight * (channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4);
  }, 0);
  return 1.05 / (luminance + 0.05);
}

function isSelector(selector: string): boolean {
  try {
    return Boolean(load('<p>').root().find(selector));
  } catch {
    return false;
  }
}

const Selector = z.string().min(1).refine(isSelector, 'is not a CSS selector').optional();
const COLUMNS = [
  'number',
  'title',
  'semester',
  'date',
  'grade',
  'status',
  'credits',
  'attempt',
  'remark',
  'examType',
  'start',
  'room',
  'withdrawUntil',
  'withdrawal',
  'period',
  'registeredOn',
] as const;

const Cell = z.string().trim().min(1, 'must not be empty').optional();

const RowRule = z
  .strictObject({
    title: Cell,
    number: Cell,
    remark: Cell,
    is: z.enum(ROW_KINDS).describe('An extra row is listed but not counted, with all that it holds.'),
  })
  .refine(({ title, number, remark }) => title ?? number ?? remark, 'must name a "title", "number" or "remark"');

const RowRules = z.array(RowRule).superRefine((rules, context) => {
  const cells = rules.map(({ title, number, remark }) => JSON.stringify([title, number, remark]).toLowerCase());
  for (const [index, { is }] of rules.entries()) {
    const earlier = rules[cells.indexOf(cells[index] ?? '')]?.is;
    if (earlier !== is)
      context.addIssue({ code: 'custom', path: [index], message: `an earlier rule says "${earlier}" of the same row` });
  }
});

const Grades = z
  .strictObject({
    system: z.enum(GRADE_SYSTEM_IDS),
    ...site,
    closed: Closed,
    movedFrom: z.array(Address).min(1).optional().describe('Where students signed in before the portal moved.'),
    login: z
      .strictObject({
        system: z.literal('hisinone'),
        url: Address.transform((url, context) => toPortalRoot(requirePortal(url, context, []))),
        sso: z
          .string()
          .regex(/^qis\w*$/, 'must start with "qis"')
          .default('qis'),
      })
      .optional()
      .describe('A HISinOne that signs in for this QIS.'),
    signOn: z
      .strictObject({
        url: Address.describe('Where the sign-on starts.'),
        providers: z.array(Address).min(1).describe('The only origins that may be given the password.'),
        logout: Address.optional().describe("Ends the provider's session, where the app does not find that by itself."),
      })
      .optional()
      .describe('Single sign-on. It runs sealed only.'),
    columns: z.partialRecord(z.enum(COLUMNS), Labels).optional().describe('Further column headings.'),
    statusWords: z.partialRecord(z.enum(['passed', 'failed', 'registered', 'withdrawn', 'pending']), Labels).optional(),
    rows: RowRules.optional().describe('What a row of the transcript is, by the whole text of its cells.'),
    creditTargets: z
      .record(z.string(), z.number().positive())
      .default({})
      .describe("Credits to reach, by a word in the degree's name."),
  })
  .refine(({ system, login }) => system === 'qis' || !login, {
    path: ['login'],
    message: 'is only for "system": "qis"',
  })
  .transform((grades, context) => {
    const system = GRADE_SYSTEMS[grades.system];
    const message = system.findAddressFault(grades.url);
    if (message) context.addIssue({ code: 'custom', path: ['url'], message });
    return { ...grades, url: system.toSiteUrl(grades.url) };
  });

const Id = z.string().regex(/^[a-zA-Z0-9][\w-]{0,39}$/, 'must be 1 to 40 letters, digits, hyphens or underscores');

function requireDistinctIds(list: { id: string }[], context: z.RefinementCtx): void {
  for (const [index, { id }] of list.entries()) {
    if (list.findIndex((other) => other.id === id) < index)
      context.addIssue({ code: 'custom', path: [index, 'id'], message: `"${id}" is used twice` });
  }
}

const ClassCalendar = z.strictObject({
  id: Id.describe("It stands in students' settings and subscriptions, so it must not change."),
  name: z.string().trim().min(1),
  url: z
    .string()
    .overwrite((url) => url.replace(/^\s*webcals?:/i, 'https:'))
    .pipe(Address)
    .describe('A public iCalendar file, with https:// or webcal://.'),
});

const Timetable = z
  .strictObject({
    system: z
      .enum(Object.keys({ ...PUBLIC_SYSTEMS, ...ADDRESS_SYSTEMS }))
      .describe("All but lsf use each student's personal calendar address, and send students to url for it."),
    ...site,
    closed: Closed,
    plans: z
      .array(ClassCalendar)
      .superRefine(requireDistinctIds)
      .optional()
      .describe("Classes' public calendars. Students choose one like a programme."),
    rooms: z.boolean().default(true).describe('False where LSF shows no room plans.'),
    portal: z
      .strictObject({ system: z.enum(Object.keys(ADDRESS_SYSTEMS)).default('ical'), ...site })
      .transform(withPortalUrl)
      .optional()
      .describe('A portal whose personal calendar addresses students may add beside an LSF plan.'),
  })
  .refine(({ system, portal }) => system in PUBLIC_SYSTEMS || !portal, {
    path: ['portal'],
    message: 'is only for "system": "lsf"; name further portals in "origins"',
  });

function requirePortal(url: string, context: z.RefinementCtx, path: string[]): string {
  const message = findAddressFault(url);
  if (message) context.addIssue({ code: 'custom', path, message });
  return url;
}

function withPortalUrl<Site extends { system: string; url: string }>(part: Site, context: z.RefinementCtx): Site {
  if (!['lsf', 'hisinone'].includes(part.system)) return part;
  const url = requirePortal(part.url, context, ['url']);
  return { ...part, url: part.system === 'hisinone' ? toPortalRoot(url) : toServletUrl(url) };
}

const Canteen = z.strictObject({
  id: Id,
  name: z.string().trim().min(1),
  url: Address.describe("The canteen's address in an OpenMensa API, or an OpenMensa feed."),
  origins: site.origins,
  credit: z.string().trim().min(1).optional().describe('Whom the app names as the source, in place of the host.'),
  website: Address.optional().describe("The canteen's own page. The app links to it; the proxy does not open it."),
});

const Mensa = z.strictObject({
  closed: Closed,
  canteens: z
    .array(Canteen)
    .min(1, 'must hold a canteen')
    .superRefine(requireDistinctIds)
    .describe('The first is shown until a student chooses a favourite.'),
});

export const Profile = z.strictObject({
  $schema: z.string().optional(),
  id: z
    .string()
    .regex(
      /^(?!push$)[a-zA-Z0-9][\w-]{0,39}$/,
      'must be 1 to 40 letters, digits, hyphens or underscores, and not "push"',
    ),
  name: z.string().trim().min(1),
  appName: z.string().trim().min(1).max(40).optional(),
  color: z
    .string()
    .regex(/^#[0-9a-fA-F]{6}$/, { message: 'must look like #e20074', abort: true })
    .refine((color) => contrastWithWhite(color) >= 4.5, 'is too light for white text on it; choose a darker shade')
    .optional(),
  contact: z
    .string()
    .trim()
    .regex(/^(mailto:[^\s@?]+@[^\s@?]+|https:\/\/[^\s/]\S*)$/, 'must look like mailto:app@campus.example or https://…')
    .optional()
    .describe('Where students send a report on a misread page.'),
  links: z
    .array(z.strictObject({ name: z.string().trim().min(1).max(40), url: Address }))
    .max(12)
    .optional()
    .describe('Sites that the start screen links to, such as Moodle. The proxy does not open them.'),
  source: z
    .strictObject({
      name: z.string().describe('The main source.'),
      year: z.int().describe("The main source's year."),
      testedLive: z.boolean(),
      parts: z
        .partialRecord(z.enum(['grades', 'timetable', 'news', 'mensa']), z.string().trim().min(1))
        .optional()
        .describe("Each part's source: a repository and path, or a page's address."),
      years: z
        .partialRecord(z.enum(['grades', 'timetable', 'news', 'mensa']), z.int().nullable())
        .optional()
        .describe("The year of each part's newest evidence; null where all of it is undated."),
    })
    .optional()
    .describe('Where the addresses come from.'),
  closed: Closed,
  note: z.string().optional(),
  notice: z
    .strictObject({
      text: z.string().trim().min(1).max(500),
      until: z.iso.date('must be a date like 2027-03-01').optional().describe('The last day on which it shows.'),
    })
    .optional()
    .describe('A message to all students, as plain text.'),
  demo: z.boolean().default(false).describe('Labels every screen as a demo.'),
  certificates: z
    .array(z.string().trim().min(1))
    .optional()
    .describe('PEM files, absolute or relative to this profile, trusted for this campus beside the usual roots.'),
  grades: Grades.optional(),
  timetable: Timetable.transform(withPortalUrl).optional(),
  news: z
    .strictObject({
      ...site,
      closed: Closed,
      selectors: z
        .strictObject({ item: Selector, title: Selector, date: Selector, teaser: Selector, article: Selector })
        .optional(),
    })
    .optional(),
  mensa: Mensa.optional(),
  words: AddedWords.optional(),
  limits: z
    .strictObject({
      timeoutMs: z
        .int()
        .min(1)
        .max(2 ** 31 - 1)
        .default(15_000),
      maxBytes: z.int().min(1).default(8_000_000),
      parallelRequests: z.int().min(1).default(16),
      newsCacheSeconds: z.number().positive().default(120),
      timetableCacheSeconds: z.number().positive().default(900),
      mensaCacheSeconds: z.number().positive().default(1800),
      retrySeconds: z.number().positive().default(5),
      probeSeconds: z.int().min(1).default(900).describe("The time between the server's own looks at the campus."),
    })
    .prefault({}),
});

export type Profile = z.infer<typeof Profile>;
export type ProfileInput = z.input<typeof Profile>;
