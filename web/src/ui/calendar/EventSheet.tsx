import type { TimetableEvent } from '@hftl/shared/api';
import type { ComponentChildren, JSX } from 'preact';
import { calendarText } from '../../i18n/de/calendar.ts';
import { formatDay, joinFacts } from '../../i18n/format.ts';
import { ListRow } from '../ListRow.tsx';
import { Sheet } from '../Sheet.tsx';
import { LONG_DAY } from './Calendar.tsx';
import { dayOf, isRemote, timeOf } from './events.ts';

export function EventSheet({
  event,
  onClose,
  children,
}: {
  event: TimetableEvent;
  onClose: () => void;
  children?: ComponentChildren;
}): JSX.Element {
  const { title, start, end, room, lecturers, type, group, cancelled } = event;
  const kind = joinFacts(cancelled && calendarText.cancelled, type, group);
  return (
    <Sheet title={title} onClose={onClose}>
      <div class="list">
        <ListRow
          icon="clock"
          title={calendarText.timeSpan(timeOf(start), timeOf(end))}
          detail={formatDay(dayOf(event), LONG_DAY)}
        />
        {kind && <ListRow icon="info" title={kind} />}
        {(room || isRemote(event)) && (
          <ListRow icon={isRemote(event) ? 'video' : 'pin'} title={room ?? calendarText.online} />
        )}
        {lecturers.length > 0 && <ListRow icon="person" title={lecturers.join(', ')} />}
      </div>
      {children}
    </Sheet>
  );
}
