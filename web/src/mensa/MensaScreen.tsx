import { ReportButton } from '../ui/report/ReportButton.tsx';
import './mensa.css';
import type { Canteen, Menu } from '@hftl/shared/protocol/mensa';
import type { Day } from '@hftl/shared/time/days';
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { changeSetting, longAbsences } from '../data/state.ts';
import { commonText } from '../i18n/de/common.ts';
import { mensaText } from '../i18n/de/mensa.ts';
import { IconButton } from '../ui/controls/Icon.tsx';
import { ListRow } from '../ui/controls/ListRow.tsx';
import { STAR_ICON } from '../ui/controls/later-icons.ts';
import type { FeatureProps } from '../ui/feature-props.ts';
import { Screen } from '../ui/layout/Screen.tsx';
import { Loaded } from '../ui/status/Loaded.tsx';
import { Notice } from '../ui/status/Notice.tsx';
import { MealOptions } from './MealOptions.tsx';
import { useMenu } from './use-menu.ts';
import { WeekMenu } from './WeekMenu.tsx';

interface CanteenChoiceProps {
  canteens: Canteen[];
  shown: Canteen;
  favourite: Canteen | undefined;
  onShow: (id: string) => void;
  onFavourite: (id: string | undefined) => unknown;
}

function CanteenChoice({ canteens, shown, favourite, onShow, onFavourite }: CanteenChoiceProps): JSX.Element {
  if (canteens.length === 1) return <p class="canteen-name">{shown.name}</p>;
  const isFavourite = shown === favourite;
  const toggleFavourite = (): void => {
    onShow(shown.id);
    onFavourite(isFavourite ? undefined : shown.id);
  };
  return (
    <div class="canteen-choice">
      <select
        class="select"
        aria-label={mensaText.canteen}
        value={shown.id}
        onChange={({ currentTarget }) => onShow(currentTarget.value)}
      >
        {canteens.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>
      <IconButton icon={STAR_ICON} label={mensaText.favourite} pressed={isFavourite} onClick={toggleFavourite} />
    </div>
  );
}

function Footer({ menu, canteen: { website } }: { menu: Menu | undefined; canteen: Canteen }): JSX.Element {
  return (
    <>
      <div class="list menu-options">
        {menu?.days.some(({ meals }) => meals.length > 0) && <MealOptions />}
        {website && <ListRow icon="external" title={mensaText.website} href={website} />}
      </div>
      {menu && (
        <p class="hint">
          {mensaText.source}{' '}
          <a href={menu.source.url} target="_blank" rel="noopener noreferrer">
            {menu.source.name}
          </a>
          . {mensaText.caveat}
        </p>
      )}
    </>
  );
}

export default function MensaScreen({ campus }: FeatureProps): JSX.Element {
  const [shownId, show] = useState<string>();
  const [date, setDate] = useState<Day>();
  // `subscribe` also calls back at once. After the first paint, that could undo a tap.
  useLayoutEffect(() => longAbsences.subscribe(() => setDate(undefined)), []);
  const { list, canteen, favourite, menu } = useMenu(campus.id, shownId);
  const sync = {
    loading: (menu ?? list).loading,
    answer: menu?.answer,
    refresh: () => Promise.all([list.refresh(), menu?.refresh()]),
  };
  return (
    <Screen title={commonText.screens.mensa} sync={sync}>
      {canteen && menu ? (
        <>
          <CanteenChoice
            canteens={list.answer?.canteens ?? []}
            shown={canteen}
            favourite={favourite}
            onShow={show}
            onFavourite={(id) => changeSetting(`canteen:${campus.id}`, id)}
          />
          <Loaded resource={menu} part="mensa" source={mensaText}>
            {(answer) => (
              <>
                {answer.skippedDays > 0 && <Notice icon="alert" message={mensaText.skippedDays} />}
                <WeekMenu menu={answer} date={date} onDate={setDate} />
                {(answer.skippedDays > 0 || answer.days.some(({ gap }) => gap)) && <ReportButton path={menu.path} />}
              </>
            )}
          </Loaded>
          <Footer menu={menu.answer} canteen={canteen} />
        </>
      ) : (
        <Loaded resource={list} part="mensa">
          {() => null}
        </Loaded>
      )}
    </Screen>
  );
}
