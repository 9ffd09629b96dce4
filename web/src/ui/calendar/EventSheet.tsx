import type { TimetableEvent } from '@hftl/shared/protocol/event';
import { isOnline } from '@hftl/shared/timetable/event-kind';
import { RHYTHMS } from '@hftl/shared/timetable/event-words';
import type { ComponentChildren, JSX } from 'preact';
import { currentCampus } from '../../data/state.ts';
import { calendarText } from '../../i18n/de/calendar.ts';
import { formatDay, joinFacts } from '../../i18n/format.ts';
import { ListRow } from '../controls/ListRow.tsx';
import { VIDEO_ICON } from '../controls/later-icons.ts';
import { Sheet } from '../layout/Sheet.tsx';
import { Notice } from '../status/Notice.tsx';
import { LONG_DAY } from './Calendar.tsx';
import { dayOf, isUntimed, lastDayOf, phoneTimeLabel, quotedNote, timeLabel, timeOf, titleOf } from './events.ts';
import { JoinLink } from './JoinLink.tsx';
import { Remark } from './Remark.tsx';
import { roomAddress } from './room-address.ts';
import type { ShownEvent } from './shown-event.ts';

/** Keeps the campus's own words if they are unknown, or if they say more than "weekly", as in "wöch. ungerade". */
function rhythmInWords(rhythm: string | null): string | null {
  const match = RHYTHMS.find(rhythm ?? '');
  return !match || (match.meaning === 'weekly' && match.after) ? rhythm : calendarText.rhythms[match.meaning];
}

function WhenRow({ event }: { event: TimetableEvent }): JSX.Element {
  const [first, last] = [formatDay(dayOf(event), LONG_DAY), formatDay(lastDayOf(event), LONG_DAY)];
  if (dayOf(event) === lastDayOf(event)) return <ListRow icon="clock" title={timeLabel(event)} detail={first} />;
  if (isUntimed(event))
    return <ListRow icon="clock" title={timeLabel(event)} detail={`${first} ${calendarText.until} ${last}`} />;
  return (
    <ListRow
      icon="clock"
      title={`${first}, ${calendarText.startsAt(timeOf(event.start))}`}
      detail={`${calendarText.until} ${formatDay(event.end.slice(0, 10), LONG_DAY)}, ${calendarText.startsAt(timeOf(event.end))}`}
    />
  );
}

/** Shows the campus's original title or room, if the app has tidied or shortened it. */
function OriginalRow({ event: { title, room, original } }: { event: ShownEvent }): JSX.Element | null {
  const changed = joinFacts(original.title !== title && original.title, original.room !== room && original.room);
  return changed ? <ListRow icon="news" title={calendarText.original} detail={changed} /> : null;
}

export function EventSheet({
  event,
  onClose,
  children,
}: {
  event: ShownEvent;
  onClose: () => void;
  children?: ComponentChildren;
}): JSX.Element {
  const { unknownZone, room, roomId, lecturers, type, group, cancelled, note, remark, rhythm, url } = event;
  const kind = joinFacts(type, group, rhythmInWords(rhythm));
  const phoneTime = phoneTimeLabel(event);
  const quote = quotedNote(event);
  const linksRoom =
    roomId && currentCampus.value?.features.includes('rooms') && location.pathname !== roomAddress(roomId);
  return (
    <Sheet title={titleOf(event)} onClose={onClose}>
      {cancelled && (
        <Notice icon="alert" tone="error" message={{ title: calendarText.cancelled, advice: note ?? '' }} />
      )}
      {quote && (
        <Notice
          icon="alert"
          tone="accent"
          message={{
            title: calendarText.unclear,
            advice: calendarText.unclearAdvice(quote),
          }}
        />
      )}
      <div class="list">
        <JoinLink event={event} />
        <WhenRow event={event} />
        {phoneTime && <ListRow icon="clock" title={phoneTime} />}
        {unknownZone && (
          <ListRow icon="alert" title={calendarText.unsureTime} detail={calendarText.unknownZone(unknownZone)} />
        )}
        {(room || isOnline(event)) && (
          <ListRow
            icon={isOnline(event) ? VIDEO_ICON : 'pin'}
            title={room ?? calendarText.online}
            detail={linksRoom && calendarText.roomPlan}
            href={linksRoom ? roomAddress(roomId, dayOf(event)) : undefined}
          />
        )}
        {note && !cancelled && !quote && <ListRow icon="alert" title={note} />}
        {lecturers.length > 0 && <ListRow icon="person" title={lecturers.join(', ')} />}
        {(kind || remark) && <ListRow icon="info" title={kind} detail={remark && <Remark text={remark} />} />}
        <OriginalRow event={event} />
        {url && <ListRow icon="external" title={calendarText.openInLsf} href={url} />}
      </div>
      {children}
    </Sheet>
  );
}
