import type { Room, RoomList } from '@hftl/shared/protocol/timetable';
import { seatsIn, tidyRoom } from '@hftl/shared/timetable/tidy-room';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { apiPath } from '../api/client.ts';
import { settings } from '../data/state.ts';
import { useResource } from '../data/use-refresh.ts';
import { commonText } from '../i18n/de/common.ts';
import { roomsText } from '../i18n/de/rooms.ts';
import { answerSource } from '../sync/answer-source.ts';
import type { IconName } from '../ui/controls/Icon.tsx';
import { ListRow, Section } from '../ui/controls/ListRow.tsx';
import { STAR_ICON } from '../ui/controls/later-icons.ts';
import { SearchField } from '../ui/controls/SearchField.tsx';
import type { FeatureProps } from '../ui/feature-props.ts';
import { useSearch } from '../ui/hooks/use-search.tsx';
import { Screen } from '../ui/layout/Screen.tsx';
import { EmptyState } from '../ui/status/EmptyState.tsx';
import { Loaded } from '../ui/status/Loaded.tsx';
import { FreeRoomFinder, searchedRoomAddress } from './FreeRoomFinder.tsx';

function RoomLinks({ rooms, icon }: { rooms: Room[]; icon: IconName }): JSX.Element {
  return (
    <div class="list">
      {rooms.map(({ id, name }) => (
        <ListRow key={id} icon={icon} title={tidyRoom(name)} detail={seatsIn(name)} href={searchedRoomAddress(id)} />
      ))}
    </div>
  );
}

/** Nobody remembers where a room's name has its dots and spaces. */
const spellingsOf = ({ name }: Room): string[] => [`${name} ${name.replace(/[\s./-]/g, '')}`];

export default function RoomsScreen({ campus }: FeatureProps): JSX.Element {
  const list = useResource(answerSource<RoomList>(apiPath(campus.id, 'rooms'), { list: 'rooms' }));
  const [query, setQuery] = useState('');
  const { shown, more } = useSearch(list.answer?.rooms ?? [], spellingsOf, query);
  const matches =
    shown.length === 0 ? (
      <EmptyState icon="search" message={commonText.noMatch} />
    ) : (
      <>
        <RoomLinks rooms={shown} icon="pin" />
        {more}
      </>
    );
  const favourites = settings.value[`rooms:${campus.id}`] ?? [];
  return (
    <Screen title={commonText.screens.rooms} parent="/stundenplan" sync={list}>
      <SearchField label={roomsText.search} value={query} onChange={setQuery} />
      {!query && favourites.length > 0 && (
        <Section title={roomsText.favourites}>
          <RoomLinks rooms={favourites} icon={STAR_ICON} />
        </Section>
      )}
      <Loaded resource={list} part="timetable">
        {(answer) =>
          query ? matches : <FreeRoomFinder campusId={campus.id} list={answer} shownProblem={list.problem} />
        }
      </Loaded>
    </Screen>
  );
}
