// Each student's feed is another selection of the same few plans. So each group of a course is rendered and compressed
// once, and a feed is a row of such pieces: a calendar's events need no order.
import { groupBy } from '@hftl/shared/collections';
import { isRemote, type Selection } from '@hftl/shared/timetable/plan-selection';
import { FEED_END, type FeedEvent, renderFeedEvents, renderFeedStart } from './calendar-feed.ts';
import { FairCache } from './fair-cache.ts';
import { ownCopy, type Piece, pieceOf, tagOf } from './pieces.ts';
import type { CachedPlan } from './plan-cache.ts';
import { type PlanSources, withoutDoubles } from './selected-plan.ts';

/** `contentTag` leaves out the revisions, which a restart raises though no date has changed. */
export type FeedPiece = Piece & { plain: Buffer; contentTag: string };

/** Dates that a selection shows or hides together. */
interface Group {
  key: string;
  isRemote: boolean;
  piece: FeedPiece;
}

interface Course {
  events: FeedEvent[];
  /** These two are made when first asked for. */
  ids?: Set<string>;
  rendered?: { tag: string; groups: Group[] };
}

const JOINED_ROOM = { maxEntries: 5000, maxBytes: 16_000_000 };

function feedPieceOf(text: string): FeedPiece {
  const plain = ownCopy(Buffer.from(text));
  return { ...pieceOf(plain), plain, contentTag: tagOf(text.replace(/^(SEQUENCE|DTSTAMP):.*/gm, '')) };
}

const END = feedPieceOf(FEED_END);

export class FeedPieces {
  private readonly starts = new WeakMap<object, FeedPiece>();
  private readonly courses = new WeakMap<CachedPlan, Map<string, Course>>();
  /** Courses of which two plans list the same date, so that their pieces cannot simply follow each other. */
  private readonly joined = new FairCache<Group[]>(JOINED_ROOM);

  /** Null where the student's own plan has no date at all, shown or hidden. */
  of(
    { campus, programme, client }: { campus: string; programme: { name: string }; client: string },
    { own, added }: PlanSources,
    { hidden, hideRemote }: Required<Selection>,
  ): FeedPiece[] | null {
    const ownCourses = this.coursesOf(own);
    if (ownCourses.size === 0) return null;
    const extras = new Map<string, Course[]>();
    for (const { plan, course: key } of added) {
      const course = this.coursesOf(plan).get(key);
      if (course) extras.set(key, [...(extras.get(key) ?? []), course]);
    }

    const pieces = [this.startOf(programme)];
    const show = (key: string, sources: Course[]): void => {
      if (hidden.includes(key)) return;
      for (const group of this.groupsOf(campus, sources, client))
        if (!(hideRemote && group.isRemote) && !hidden.includes(group.key)) pieces.push(group.piece);
    };
    for (const [key, course] of ownCourses) show(key, [course, ...(extras.get(key) ?? [])]);
    for (const [key, sources] of extras) if (!ownCourses.has(key)) show(key, sources);
    pieces.push(END);
    return pieces;
  }

  private startOf(programme: { name: string }): FeedPiece {
    const start = this.starts.get(programme) ?? feedPieceOf(renderFeedStart(programme.name));
    this.starts.set(programme, start);
    return start;
  }

  private coursesOf(plan: CachedPlan): Map<string, Course> {
    const known = this.courses.get(plan);
    if (known) return known;
    const revised = plan.events.map((event) => ({ ...event, revision: plan.revisions?.get(event.id) ?? 0 }));
    const byKey = [...groupBy(revised, ({ courseKey }) => courseKey)];
    const courses = new Map(byKey.map(([key, events]) => [key, { events }]));
    this.courses.set(plan, courses);
    return courses;
  }

  private groupsOf(campus: string, sources: Course[], client: string): Group[] {
    const first = sources[0] as Course;
    if (sources.length === 1) return rendered(campus, first).groups;
    const distinct = [...new Set(sources)];
    if (!shareAnId(distinct)) return distinct.flatMap((course) => rendered(campus, course).groups);
    const key = distinct.map((course) => rendered(campus, course).tag).join();
    const known = this.joined.get(key, client);
    if (known) return known;
    const { groups } = rendered(campus, {
      events: withoutDoubles(distinct.flatMap(({ events }) => events)),
    });
    const bytes = groups.reduce((sum, { piece }) => sum + piece.plain.length + piece.deflated.length, key.length);
    this.joined.set(key, groups, bytes, client);
    return groups;
  }
}

function shareAnId(courses: Course[]): boolean {
  const idsOf = (course: Course): Set<string> => {
    course.ids ??= new Set(course.events.map(({ id }) => id));
    return course.ids;
  };
  return courses.some(({ events }, index) =>
    courses.slice(0, index).some((earlier) => events.some(({ id }) => idsOf(earlier).has(id))),
  );
}

function rendered(campus: string, course: Course): NonNullable<Course['rendered']> {
  if (course.rendered) return course.rendered;
  const groups = [...groupBy(course.events, (event) => `${event.groupKey} ${isRemote(event)}`).values()].map(
    (events) => ({
      key: events[0].groupKey,
      isRemote: isRemote(events[0]),
      piece: feedPieceOf(renderFeedEvents(campus, events)),
    }),
  );
  course.rendered = { tag: tagOf(groups.map(({ piece }) => piece.tag).join()), groups };
  return course.rendered;
}
