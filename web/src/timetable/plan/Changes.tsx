import { groupBy } from '@hftl/shared/collections';
import type { PlanChange } from '@hftl/shared/timetable/plan-changes';
import type { JSX } from 'preact';
import { noticeText } from '../../i18n/de/notices.ts';
import { timetableText } from '../../i18n/de/timetable.ts';
import { formatDay, joinFacts } from '../../i18n/format.ts';
import { dayOf, quotedNote, timeOf } from '../../ui/calendar/events.ts';
import { Icon } from '../../ui/controls/Icon.tsx';

type Event = PlanChange['event'];

const shortWhen = (event: Event): string =>
  `${formatDay(dayOf(event), { weekday: 'short', day: 'numeric', month: 'numeric' })}${event.allDay ? '' : ` ${timeOf(event.start)}`}`;

function describe({ kind, event, before }: PlanChange, further: number): string {
  const text = timetableText.changes;
  const earlier =
    before &&
    (kind === 'moved'
      ? shortWhen(before) + (before.allDay ? '' : `–${timeOf(before.end)}`)
      : kind === 'room' && before.room);
  return joinFacts(
    shortWhen(event),
    kind === 'room' && event.room,
    kind === 'cancelled' && event.note,
    quotedNote(event),
    earlier && text.before(earlier),
    further && text.more(further),
  );
}

/** Lists the unread changes to the plan. A change to a whole series takes one line. */
export function Changes({
  changes,
  onDismiss,
}: {
  changes: PlanChange[];
  onDismiss: () => unknown;
}): JSX.Element | null {
  const lines = [
    ...groupBy(changes, ({ kind, event }) => `${kind} ${event.groupKey} ${event.room} ${quotedNote(event)}`),
  ];
  if (lines.length === 0) return null;
  return (
    <div class="notice accent" role="status">
      <Icon name="bell" />
      <div>
        <strong>{timetableText.changes.count(lines.length)}</strong>
        <ul class="plan-changes">
          {lines.map(([key, [first, ...further]]) => (
            <li key={key}>
              <b>{`${noticeText.planChanges[first.kind]}: ${first.event.title}`}</b> {describe(first, further.length)}
            </li>
          ))}
        </ul>
      </div>
      <div class="actions">
        <button type="button" class="button" onClick={onDismiss}>
          {timetableText.changes.dismiss}
        </button>
      </div>
    </div>
  );
}
