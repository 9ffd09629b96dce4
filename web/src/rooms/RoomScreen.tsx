import type { RoomList } from '@hftl/shared/protocol/timetable';
import { roomNumber } from '@hftl/shared/timetable/tidy-room';
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { apiPath } from '../api/client.ts';
import { address } from '../data/navigation.ts';
import { changeSetting, settings } from '../data/state.ts';
import { useResource } from '../data/use-refresh.ts';
import { roomsText } from '../i18n/de/rooms.ts';
import { formatDay } from '../i18n/format.ts';
import { answerSource } from '../sync/answer-source.ts';
import { isInWindow } from '../sync/timetable/calendar-window.ts';
import { roomPlanSource } from '../sync/timetable/timetable.ts';
import { Calendar } from '../ui/calendar/Calendar.tsx';
import { EventSheet } from '../ui/calendar/EventSheet.tsx';
import { PlanGaps, planSync } from '../ui/calendar/PlanGaps.tsx';
import { dayInAddress } from '../ui/calendar/room-address.ts';
import { eventFormatter, type ShownEvent } from '../ui/calendar/shown-event.ts';
import { IconButton } from '../ui/controls/Icon.tsx';
import { STAR_ICON } from '../ui/controls/later-icons.ts';
import type { FeatureProps } from '../ui/feature-props.ts';
import { Screen } from '../ui/layout/Screen.tsx';
import { Loaded } from '../ui/status/Loaded.tsx';

export default function RoomScreen({ campus, id = '' }: FeatureProps): JSX.Element {
  const plan = useResource(roomPlanSource(campus.id, id));
  const listed =
    useResource(answerSource<RoomList>(apiPath(campus.id, 'rooms'), { list: 'rooms' })).answer?.rooms ?? [];
  const [opened, open] = useState<ShownEvent>();
  // A room has a day of its own, so that turning its pages leaves the student's plan where it was.
  const shownDay = useMemo(() => signal(dayInAddress(address.peek())), [id]);
  const events = useMemo(() => {
    const show = eventFormatter(plan.answer?.events);
    return plan.answer?.events.map((event) => show(event)) ?? [];
  }, [plan.answer]);
  const favourites = settings.value[`rooms:${campus.id}`] ?? [];
  const room = [...listed, ...favourites].find((one) => one.id === id);
  const others = favourites.filter((one) => one.id !== id);
  const isFavourite = others.length < favourites.length;
  const star = room && (
    <IconButton
      icon={STAR_ICON}
      label={roomsText.favourite}
      pressed={isFavourite}
      onClick={() => changeSetting(`rooms:${campus.id}`, isFavourite ? others : [...others, room])}
    />
  );
  return (
    <Screen
      title={room ? roomNumber(room.name) : roomsText.room}
      parent="/raeume"
      sync={planSync(plan)}
      actions={star}
      wide
    >
      <Loaded resource={plan} part="timetable">
        {(answer) => (
          <>
            <PlanGaps plan={answer} path={plan.path} />
            <Calendar
              events={events}
              onOpen={open}
              shownDay={shownDay}
              knows={(day) => isInWindow(answer, { start: day })}
            />
            {answer.covers && (
              <p class="hint">
                {roomsText.covers(answer.covers.map(({ from, to }) => `${formatDay(from)} – ${formatDay(to)}`))}
              </p>
            )}
          </>
        )}
      </Loaded>
      {room && room.name !== roomNumber(room.name) && <p class="hint">{room.name}</p>}
      {opened && <EventSheet event={opened} onClose={() => open(undefined)} />}
    </Screen>
  );
}
