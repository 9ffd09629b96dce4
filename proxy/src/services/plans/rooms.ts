// Reads room plans from LSF, and works out which rooms of a building are free.
import { setTimeout } from 'node:timers/promises';
import { type Bookings, bookingsOf, stateAt } from '@hftl/connectors/lsf/rooms/occupancy';
import { AppError } from '@hftl/shared/protocol/errors';
import type { Room, RoomList, RoomState, Timetable } from '@hftl/shared/protocol/timetable';
import { campusDayAt, type WallTime, wallTimeAt } from '@hftl/shared/time/campus-time';
import { semesterOf } from '@hftl/shared/time/semesters';
import pLimit, { type LimitFunction } from 'p-limit';
import type { SiteAddress } from '../../upstream/site-address.ts';
import { type PublicCache, requireCurrent } from '../public-cache.ts';
import { cacheFor, read, type ServiceContext } from '../site.ts';
import { PlanCache, type PlanOptions } from './plan-cache.ts';

/** The bookings of those rooms of a building that have been read so far. Null marks a plan that could not be read. */
interface BuildingBookings {
  bookings: Map<string, Bookings | null>;
  done: Promise<unknown>;
  expiresAt: number;
  edition: number;
}

const ANSWER_WITHIN_MS = 800;

export class RoomService {
  private readonly context: ServiceContext;
  private readonly site: SiteAddress;
  private readonly lists: PublicCache<{ rooms: Room[] }>;
  private readonly plans: PlanCache;
  private readonly buildings = new Map<string, BuildingBookings>();
  private readonly inBackground: LimitFunction = pLimit(1);

  constructor(context: ServiceContext, site: SiteAddress) {
    this.context = context;
    this.site = site;
    this.lists = cacheFor(context, 'timetableCacheSeconds', 1);
    this.plans = new PlanCache(context, 200);
  }

  list(): Promise<RoomList> {
    return this.lists.get('list', async () => ({
      rooms: await read(this.context, 'rooms', this.site),
    }));
  }

  /** A campus in trouble shows an empty plan for every room, so such a plan covers no day and calls none free. */
  async plan(id: string): Promise<Timetable> {
    const plan = await this.read(id);
    return this.isEmpty(plan) ? { ...plan, covers: [] } : plan;
  }

  async probe(): Promise<void> {
    const list = await this.list();
    requireCurrent(list);
    const [first] = list.rooms;
    const isListed = (key: string): boolean => list.rooms.some(({ id }) => id === key);
    if (first) await this.plans.probe(isListed, (options) => this.read(first.id, options));
  }

  private isEmpty({ events }: Timetable): boolean {
    const running = semesterOf(campusDayAt(this.context.now()));
    return !events.some(({ semester }) => semester === running);
  }

  private async read(id: string, options?: PlanOptions): Promise<Timetable> {
    if (!(await this.list()).rooms.some((room) => room.id === id))
      throw new AppError('not-found', 'The campus lists no such room.');
    return this.plans.get(id, () => read(this.context, 'roomPlan', this.site, id), options);
  }

  /** Answers within a second with the rooms read so far. The client asks again while any room is pending. */
  async states(building: string, at: WallTime = wallTimeAt(this.context.now())): Promise<RoomState[]> {
    const rooms = (await this.list()).rooms.filter((room) => room.building === building);
    if (rooms.length === 0) throw new AppError('not-found', 'The campus lists no such building.');
    const { bookings, done } = this.readBuilding(building, rooms);
    await Promise.race([done, setTimeout(ANSWER_WITHIN_MS, undefined, { ref: false })]);
    return rooms.map((room) => {
      const known = bookings.get(room.id);
      return {
        ...room,
        ...(known ? stateAt(known, at) : { state: known === null ? 'unknown' : 'pending', until: null }),
      };
    });
  }

  stop(): void {
    this.inBackground.clearQueue();
  }

  private readBuilding(building: string, rooms: Room[]): BuildingBookings {
    const current = this.buildings.get(building);
    const { edition, limits } = this.context;
    if (current?.edition === edition && current.expiresAt > Date.now()) return current;
    const { timetableCacheSeconds, retrySeconds, parallelRequests } = limits;
    // Buildings use only a quarter of the parallel requests, so that logins never wait behind one.
    this.inBackground.concurrency = Math.ceil(parallelRequests / 4);
    const bookings: BuildingBookings['bookings'] = new Map();
    const empty = new Map<string, Timetable>();
    const readRoom = async ({ id }: Room): Promise<void> => {
      const plan = await this.read(id).catch(() => null);
      if (plan && this.isEmpty(plan)) empty.set(id, plan);
      else bookings.set(id, plan && bookingsOf(plan));
    };
    const done = this.inBackground.map(rooms, readRoom).then(() => {
      // An empty plan counts as a free room only where at least half of the building's rooms show bookings.
      const isAccepted = [...bookings.values()].filter(Boolean).length * 2 >= rooms.length;
      for (const [id, plan] of empty) bookings.set(id, bookingsOf(isAccepted ? plan : { ...plan, covers: [] }));
      // The result is kept at least long enough for a client that is still polling to get it.
      const seconds = [...bookings.values()].includes(null) ? retrySeconds : timetableCacheSeconds;
      entry.expiresAt = Date.now() + Math.max(seconds * 1000, 3 * ANSWER_WITHIN_MS);
    });
    const entry = { bookings, done, edition, expiresAt: Number.POSITIVE_INFINITY };
    this.buildings.set(building, entry);
    return entry;
  }
}
