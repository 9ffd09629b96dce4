import type { Campus } from '@hftl/shared/protocol/about';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { now } from '../../data/state.ts';
import { ownCalendarText as text } from '../../i18n/de/own-calendars.ts';
import { isFetched } from '../../sync/timetable/calendar-store.ts';
import { changeWay } from '../../sync/timetable/personal-plan.ts';
import { ListRow, Section } from '../../ui/controls/ListRow.tsx';
import { useAction } from '../../ui/hooks/use-action.ts';
import { Confirm } from '../../ui/layout/Confirm.tsx';
import { Screen } from '../../ui/layout/Screen.tsx';
import { HomeScreenFirst } from '../../ui/prompts/HomeScreenFirst.tsx';
import type { OwnCalendar } from '../../vault/records.ts';
import { AddressForm } from './AddressForm.tsx';
import { CalendarLock, LiftLockRow } from './CalendarLock.tsx';
import { describeAge } from './calendar-labels.ts';
import { FileField } from './FileField.tsx';
import { LoginCalendar } from './LoginCalendar.tsx';
import { accessTo, type OwnCalendars, removeCalendar } from './own-calendars.ts';

function CalendarSection({ campusId, calendar }: { campusId: string; calendar: OwnCalendar }): JSX.Element {
  const { id, name, address, plan } = calendar;
  const [confirming, setConfirming] = useState(false);
  const withdraw = useAction(() => changeWay(accessTo(campusId), calendar, { mayUseProxy: undefined }));
  return (
    <Section title={name}>
      <div class="list">
        <ListRow icon="calendar" title={text.dates(plan.events.length)} detail={describeAge(calendar, now.value)} />
        {calendar.mayUseProxy && (
          <ListRow
            icon="lock"
            title={text.address.proxy.withdraw}
            detail={text.address.proxy.inUse}
            onClick={withdraw.run}
          />
        )}
        <ListRow icon="bin" title={text.remove(name)} onClick={() => setConfirming(true)} />
      </div>
      {!isFetched(calendar) && <FileField campusId={campusId} replaces={id} />}
      {confirming && (
        <Confirm
          title={text.remove(name)}
          question={text[address ? 'address' : isFetched(calendar) ? 'login' : 'file'].removeQuestion}
          action={text.confirmRemoval}
          onConfirm={() => removeCalendar(campusId, calendar)}
          onClose={() => setConfirming(false)}
        />
      )}
    </Section>
  );
}

export function CalendarsScreen({ campus, own }: { campus: Campus; own: OwnCalendars }): JSX.Element {
  return (
    <Screen title={text.title} parent="/stundenplan">
      <div class="stack calendars">
        <HomeScreenFirst />
        {own.isLocked && <CalendarLock campusId={campus.id} own={own} />}
        {own.calendars.map((calendar) => (
          <CalendarSection key={calendar.id} campusId={campus.id} calendar={calendar} />
        ))}
        {own.isReady && !own.isLocked && (
          <Section title={text.add}>
            <div class="stack">
              <LoginCalendar campus={campus} own={own} />
              <FileField campusId={campus.id} isExpected />
              {campus.personalCalendar && <AddressForm campusId={campus.id} portal={campus.personalCalendar} />}
            </div>
          </Section>
        )}
        {own.hasOwnLock && <LiftLockRow campusId={campus.id} />}
      </div>
    </Screen>
  );
}
