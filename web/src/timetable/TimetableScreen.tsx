import type { Timetable, TimetableEvent } from '@hftl/shared/api';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { apiPath } from '../api/client.ts';
import type { FeatureProps } from '../app/features.ts';
import { changeSetting, settings } from '../app/state.ts';
import { commonText } from '../i18n/de/common.ts';
import { timetableText } from '../i18n/de/timetable.ts';
import type { PlanChoice } from '../storage/settings.ts';
import { useResource } from '../sync/use-refresh.ts';
import { Calendar } from '../ui/calendar/Calendar.tsx';
import { EventSheet } from '../ui/calendar/EventSheet.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { Loaded } from '../ui/Loaded.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Screen } from '../ui/Screen.tsx';
import { ProgrammePicker } from './ProgrammePicker.tsx';
import { ProgrammeRow } from './ProgrammeRow.tsx';

function Plan({ campusId, choice }: { campusId: string; choice: PlanChoice }): JSX.Element {
  const query = choice.semester ? `?semester=${choice.semester}` : '';
  const plan = useResource<Timetable>(apiPath(campusId, 'timetable', choice.programme) + query, 'events');
  const [opened, open] = useState<TimetableEvent>();
  return (
    <Screen title={commonText.screens.timetable} sync={plan} wide>
      <Loaded resource={plan}>
        {({ events, unscheduled }) => (
          <>
            {events.length > 0 ? (
              <Calendar events={events} onOpen={open} />
            ) : (
              <EmptyState icon="calendar" message={timetableText.empty} />
            )}
            {unscheduled.length > 0 && (
              <Notice message={{ title: timetableText.unscheduled, advice: unscheduled.join(', ') }} />
            )}
          </>
        )}
      </Loaded>
      <ProgrammeRow campusId={campusId} />
      {opened && <EventSheet event={opened} onClose={() => open(undefined)} />}
    </Screen>
  );
}

export default function TimetableScreen({ campus }: FeatureProps): JSX.Element {
  const choice = settings.value[`plan:${campus.id}`];
  if (choice) return <Plan campusId={campus.id} choice={choice} />;
  return (
    <Screen title={commonText.screens.timetable}>
      <EmptyState icon="calendar" message={timetableText.welcome} />
      <ProgrammePicker campusId={campus.id} onChoose={(chosen) => changeSetting(`plan:${campus.id}`, chosen)} />
    </Screen>
  );
}
