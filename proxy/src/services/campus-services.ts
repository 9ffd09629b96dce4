// Builds the services of one campus (news, grades, timetable and so on) from its profile, the JSON file that describes it.

import { isDeepStrictEqual } from 'node:util';
import { GRADE_SYSTEMS } from '@hftl/connectors/grade-portal/systems';
import type { Campus, Part } from '@hftl/shared/protocol/about';
import { SignInWay } from '@hftl/shared/protocol/about';
import { AppError } from '@hftl/shared/protocol/errors';
import type { CalendarSetup } from '@hftl/shared/protocol/own-calendar';
import type { SealedSetup } from '@hftl/shared/protocol/sealed';
import { canBeSealed, hostsOf, portalOrigins, signInOrigins } from '@hftl/shared/protocol/sign-in-origins';
import { closuresOf, isClosed } from '../profiles/closed.ts';
import type { Profile } from '../profiles/schema.ts';
import { withWords } from '../profiles/with-words.ts';
import type { Reader } from '../reader/reader.ts';
import { TunnelGate } from '../tunnel/gate.ts';
import { type TunnelLimits, tunnelLimitsFor } from '../tunnel/limits.ts';
import { Upstream, type Watchers } from '../upstream/upstream.ts';
import { MensaService } from './mensa.ts';
import { NewsService } from './news.ts';
import { type CalendarService, calendarsAt, personalCalendarOf } from './plans/own-calendars.ts';
import { RoomService } from './plans/rooms.ts';
import { TimetableService } from './plans/timetable.ts';
import { timetableSources } from './plans/timetable-sources.ts';
import { GradeService } from './sign-in/grades.ts';
import { SealedService } from './sign-in/sealed.ts';
import { SignInQueue } from './sign-in/sign-in-queue.ts';
import type { ServiceContext } from './site.ts';

/** Loaded on first use, so that a server with threads keeps no second copy of the news parsers. */
const readOnThisThread: Reader = async (job, campus) =>
  (await import('../reader/jobs.ts')).readOnThisThread(job, campus);

interface Services {
  news: NewsService;
  grades: GradeService;
  timetable: TimetableService;
  rooms: RoomService;
  'personal-timetable': CalendarService;
  mensa: MensaService;
}

const PART_OF_SERVICE: Record<keyof Services, Part> = {
  news: 'news',
  grades: 'grades',
  timetable: 'timetable',
  rooms: 'timetable',
  'personal-timetable': 'timetable',
  mensa: 'mensa',
};

/** What the operator allows. With "proxy" this server signs in. With "sealed" the phone does, unseen by this server. */
export type SignInOffer = SignInWay | 'both';

export interface CampusOptions extends Watchers, Pick<ServiceContext, 'cacheClock' | 'onPage'> {
  /** That of the same campus's other services, whose limits then hold for these too. */
  upstream?: Upstream;
  /** Without it, the campus's pages are read on the thread that serves. */
  reader?: Reader;
  signIn?: SignInOffer;
  tunnelLimits?: Partial<TunnelLimits>;
}

/** One campus as the routes see it: a service for each feature that its profile sets up. */
export class CampusServices {
  /** How students can sign in here, the preferred method first. */
  readonly signInWays: SignInWay[];
  /** Lets a phone sign in by itself. Undefined unless the campus's portal and the operator both allow that. */
  readonly sealed: SealedService<SealedSetup> | undefined;
  /** Lets a phone fetch its student's calendar address by itself, on the same terms. */
  readonly sealedCalendars: SealedService | undefined;
  /** The host of the campus's single sign-on page, if it has one. */
  readonly signOnHost: string | undefined;
  /** The hosts that a sign-in reaches. */
  readonly signInHosts: string[];
  /** The hosts that a login which names none was made for. Such a login cannot be one for an identity provider. */
  readonly formerHosts: string[];
  readonly profile: Profile;
  /** Sends all requests to the campus, within its limits. */
  private readonly upstream: Upstream;
  private readonly now: () => number;
  private readonly context: ServiceContext;
  private readonly services: Partial<Services>;
  /** These two hold the running sign-ins and count them against their limits, so they outlast every reload. */
  private readonly queue: SignInQueue;
  private readonly tunnels: TunnelGate;
  /** The same for calendars. They have their own turns, so that they and a rush for grades do not hold each other up. */
  private readonly calendarQueue: SignInQueue;
  private readonly calendarTunnels: TunnelGate;

  /** On a reload, the new services take over from the `previous` ones, whose running work ends undisturbed. */
  constructor(profile: Profile, now: () => number, options: CampusOptions = {}, previous?: CampusServices) {
    const { signIn = 'both', tunnelLimits, upstream, onPage, reader = readOnThisThread, ...watchers } = options;
    const { limits, news, grades, timetable, mensa } = profile;
    this.profile = profile;
    this.now = now;
    const ifUnchanged = (...keys: (keyof Profile)[]): CampusServices | undefined =>
      keys.every((key) => isDeepStrictEqual(profile[key], previous?.profile[key])) ? previous : undefined;
    // A part's last good copies stay unless the part itself has changed, since profiles are often mended during an outage.
    const kept = (part: keyof Profile): Partial<Services> => ifUnchanged(part, 'closed')?.services ?? {};
    // An upstream that is replaced is not closed, since a sign-in may still need it. Its idle connections time out.
    this.upstream =
      upstream ??
      ifUnchanged('limits', 'certificates')?.upstream ??
      new Upstream(limits, watchers, profile.certificates);
    const limitsOfTunnels = { ...tunnelLimitsFor(limits), ...tunnelLimits };
    this.queue = previous?.queue ?? new SignInQueue(limits.parallelRequests);
    this.queue.setTurns(limits.parallelRequests);
    this.tunnels = previous?.tunnels ?? new TunnelGate(this.queue, limitsOfTunnels);
    this.calendarQueue = previous?.calendarQueue ?? new SignInQueue(limits.parallelRequests);
    this.calendarQueue.setTurns(limits.parallelRequests);
    this.calendarTunnels = previous?.calendarTunnels ?? new TunnelGate(this.calendarQueue, limitsOfTunnels);
    const edition = (previous?.context.edition ?? 0) + (ifUnchanged('words', 'limits', 'certificates') ? 0 : 1);
    const context = Object.assign(previous?.context ?? {}, {
      upstream: this.upstream,
      limits,
      edition,
      now,
      cacheClock: options.cacheClock,
      onPage,
      reader,
    });
    this.context = context;
    const portal = personalCalendarOf(profile);
    const sources = timetable ? timetableSources(context, timetable) : [];
    this.services = {
      news: news && (kept('news').news ?? new NewsService(context, news)),
      grades: grades && new GradeService(context, grades, this.queue),
      ...(sources.length > 0 && {
        timetable: kept('timetable').timetable ?? new TimetableService(context, sources, previous?.services.timetable),
      }),
      ...(timetable?.system === 'lsf' && {
        rooms: timetable.rooms ? (kept('timetable').rooms ?? new RoomService(context, timetable)) : undefined,
      }),
      'personal-timetable': portal && calendarsAt(context, portal),
      mensa: mensa && (kept('mensa').mensa ?? new MensaService(context, mensa)),
    };
    if (previous?.services.rooms !== this.services.rooms) previous?.services.rooms?.stop();
    this.signOnHost = URL.parse(grades?.signOn?.providers[0] ?? '')?.host;
    this.signInHosts = hostsOf(grades ? signInOrigins(grades) : []);
    this.formerHosts = hostsOf(grades ? (grades.movedFrom ?? portalOrigins(grades)) : []);
    const isOpen = grades && !isClosed(profile, 'grades');
    const isSealable = signIn !== 'proxy' && isOpen && canBeSealed(grades);
    const { words, certificates = [] } = profile;
    const tunnel = { certificates, timeoutMs: limits.timeoutMs, maxBytes: limits.maxBytes };
    this.sealed = isSealable
      ? new SealedService({ ...tunnel, site: grades, words }, signInOrigins(grades), this.tunnels, limitsOfTunnels)
      : undefined;
    this.sealedCalendars =
      signIn !== 'proxy' && portal?.origins.some((origin) => origin.startsWith('https:'))
        ? new SealedService(tunnel, portal.origins, this.calendarTunnels, limitsOfTunnels)
        : undefined;
    // A single sign-on password opens all of a student's accounts, so it never passes through this server readably.
    this.signInWays = SignInWay.options.filter((way) =>
      way === 'sealed' ? isSealable : isOpen && !grades.signOn && signIn !== 'sealed',
    );
  }

  /** What the app is told about this campus. */
  describe(): Campus {
    const { id, name, demo, color = null, appName = null, grades } = this.profile;
    const system = grades && GRADE_SYSTEMS[grades.system];
    const features = (Object.keys(this.services) as (keyof Services)[]).filter((feature) => this.services[feature]);
    const personalCalendar = this.isClosed('personal-timetable') ? undefined : personalCalendarOf(this.profile);
    return {
      id,
      name,
      demo,
      color,
      appName,
      contact: this.profile.contact,
      links: this.profile.links,
      features,
      personalCalendar,
      gradeSystem: grades?.system ?? null,
      experimentalSystem: grades && system?.isExperimental(grades) ? system.name : undefined,
      timetableInPortal: system?.read.timetable && !this.isClosed('grades') ? system.name : undefined,
      portalUrl: grades && system?.portalAddress(grades),
      words: this.profile.words,
      signIn: this.signInWays,
      signOnHost: this.signOnHost,
      signInHosts: this.signInHosts,
      formerHosts: this.formerHosts,
      closed: closuresOf(this.profile),
      notice: this.profile.notice,
    };
  }

  /** Throws where the campus takes no calendar addresses, or its portal has closed. */
  calendarSetup(): CalendarSetup {
    const { portal } = this.service('personal-timetable');
    return { portal, words: this.profile.words, tunnel: this.sealedCalendars?.setup };
  }

  /** Runs `work` with this campus's words. Every request does; work that no request starts must call this itself. */
  withWords<Value>(work: () => Value): Value {
    return withWords(this.profile.words, work);
  }

  private isClosed(name: keyof Services): boolean {
    // A calendar portal beside an LSF is a system of its own, and often the one that has replaced the LSF.
    if (name === 'personal-timetable' && this.profile.timetable?.portal) return Boolean(this.profile.closed);
    return isClosed(this.profile, PART_OF_SERVICE[name]);
  }

  /** Every route gets its service here, so no request reaches a closed part. */
  service<Name extends keyof Services>(name: Name): Services[Name] {
    if (this.isClosed(name))
      throw new AppError('campus-closed', `The part "${PART_OF_SERVICE[name]}" of this campus has closed for good.`);
    const service = this.services[name];
    if (!service) throw new AppError('not-found', `The profile of this campus has no "${name}".`);
    return service;
  }

  /** The same services with empty caches, so that `onPage` sees each page. They need no closing. */
  withoutCaches(onPage: ServiceContext['onPage']): CampusServices {
    const { upstream, reader } = this.context;
    return new CampusServices(this.profile, this.now, { signIn: 'proxy', upstream, reader, onPage });
  }

  async closeTunnels(): Promise<void> {
    await Promise.all([this.tunnels.close(), this.calendarTunnels.close()]);
  }

  async close(): Promise<void> {
    this.services.rooms?.stop();
    await this.queue.idle();
    await this.upstream.close();
  }
}
