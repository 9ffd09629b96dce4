import type { Campus } from '@hftl/shared/protocol/about';
import type { JSX } from 'preact';
import { isIos } from '../data/install.ts';
import { commonText } from '../i18n/de/common.ts';
import { ownCalendarText } from '../i18n/de/own-calendars.ts';
import { shareText } from '../i18n/de/share.ts';
import { timetableText } from '../i18n/de/timetable.ts';
import type { PlanChoice } from '../storage/settings.ts';
import { Icon } from '../ui/controls/Icon.tsx';
import { Screen } from '../ui/layout/Screen.tsx';
import { HomeScreenFirst } from '../ui/prompts/HomeScreenFirst.tsx';
import { ClosedNotice } from '../ui/status/ClosedNotice.tsx';
import { EmptyState } from '../ui/status/EmptyState.tsx';
import { ProgrammePicker } from './courses/ProgrammePicker.tsx';
import { choosePlan } from './courses/selection.ts';
import { isOpen } from './is-open.ts';
import { AddressForm } from './own-calendars/AddressForm.tsx';
import { CalendarLock } from './own-calendars/CalendarLock.tsx';
import { DamagedCalendars } from './own-calendars/CalendarNotices.tsx';
import { CalendarRows } from './own-calendars/CalendarRows.tsx';
import { FileField } from './own-calendars/FileField.tsx';
import { LoginCalendar } from './own-calendars/LoginCalendar.tsx';
import type { OwnCalendars } from './own-calendars/own-calendars.ts';
import { RoomsRow } from './plan/RoomsRow.tsx';

interface WelcomeProps {
  campus: Campus;
  own: OwnCalendars;
  /** Starts an own appointment. */
  onAdd: () => void;
}

function SetUpOptions({ campus, own, onAdd }: WelcomeProps): JSX.Element {
  const { id, personalCalendar: portal } = campus;
  const hasProgrammes = isOpen(campus, 'timetable');
  const choose = (chosen: PlanChoice): void => {
    void choosePlan(id, chosen);
    // The plan takes the place of a long list, and its question stands at the top.
    scrollTo(0, 0);
  };
  if (own.areLocked) {
    return (
      <>
        <CalendarLock campusId={id} own={own} />
        <div class="list narrow">
          <RoomsRow campus={campus} />
        </div>
        {hasProgrammes && <ProgrammePicker campusId={id} onChoose={choose} />}
      </>
    );
  }
  const withoutPlan = (
    <div class="chips without-plan">
      {isOpen(campus, 'rooms') && (
        <a class="button" href="/raeume">
          <Icon name="pin" /> {commonText.screens.rooms}
        </a>
      )}
      <button type="button" class="button" onClick={onAdd}>
        <Icon name="add" /> {timetableText.appointment.add}
      </button>
      {hasProgrammes && isIos() && (
        <a class="button" href="/stundenplan/teilen">
          <Icon name="person" /> {shareText.friend}
        </a>
      )}
    </div>
  );
  if (hasProgrammes) {
    return (
      <>
        <EmptyState icon="calendar" message={timetableText.welcome}>
          {withoutPlan}
        </EmptyState>
        {portal || own.isLocked ? <CalendarRows calendars={[]} /> : <FileField campusId={id} />}
        <ProgrammePicker campusId={id} onChoose={choose} />
        {/* Above the picker, a second row would push the programmes off a small screen. */}
        {portal && !own.isLocked && <FileField campusId={id} />}
      </>
    );
  }
  return (
    <div class="stack narrow">
      {own.isLocked ? (
        <CalendarLock campusId={id} own={own} />
      ) : (
        <EmptyState
          icon="calendar"
          message={ownCalendarText[campus.timetableInPortal ? 'login' : portal ? 'address' : 'file'].welcome}
        />
      )}
      <LoginCalendar campus={campus} own={own} />
      {portal && !own.isLocked && <AddressForm campusId={id} portal={portal} />}
      {!own.isLocked && <FileField campusId={id} isExpected />}
      {withoutPlan}
    </div>
  );
}

/** Shown while the student has no plan. It offers each way to get one that the campus supports. */
export function WelcomeScreen({ campus, own, onAdd }: WelcomeProps): JSX.Element {
  return (
    <Screen title={commonText.screens.timetable}>
      {campus.closed?.timetable && <ClosedNotice part="timetable" closure={campus.closed.timetable} />}
      <HomeScreenFirst />
      {own.isDamaged && <DamagedCalendars campusId={campus.id} />}
      {own.isReady && <SetUpOptions campus={campus} own={own} onAdd={onAdd} />}
    </Screen>
  );
}
