import type { JSX } from 'preact';
import { now } from '../../data/state.ts';
import { ownCalendarText } from '../../i18n/de/own-calendars.ts';
import { ListRow } from '../../ui/controls/ListRow.tsx';
import type { OwnCalendar } from '../../vault/records.ts';
import { CALENDARS_PATH } from './CalendarNotices.tsx';
import { describeAge } from './calendar-labels.ts';

export function CalendarRows({ calendars }: { calendars: OwnCalendar[] }): JSX.Element {
  return (
    <div class="list calendars">
      {calendars.map((calendar) => (
        <ListRow key={calendar.id} icon="clock" title={calendar.name} detail={describeAge(calendar, now.value)} />
      ))}
      <ListRow icon="calendar" title={ownCalendarText.title} detail={ownCalendarText.summary} href={CALENDARS_PATH} />
    </div>
  );
}
