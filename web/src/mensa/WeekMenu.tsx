import type { Menu } from '@hftl/shared/protocol/mensa';
import { campusDayAt } from '@hftl/shared/time/campus-time';
import type { Day } from '@hftl/shared/time/days';
import type { JSX } from 'preact';
import { now } from '../data/state.ts';
import { mensaText } from '../i18n/de/mensa.ts';
import { formatDay, joinFacts } from '../i18n/format.ts';
import { useSwipe } from '../ui/calendar/use-swipe.ts';
import { EmptyState } from '../ui/status/EmptyState.tsx';
import { DayMenu } from './DayMenu.tsx';
import { isUnknown, weekFrom } from './week.ts';

interface WeekMenuProps {
  menu: Menu;
  /** Without it, or once it has passed, the first day is shown. */
  date: Day | undefined;
  onDate: (date: Day) => void;
}

const longName = (date: Day): string => formatDay(date, { weekday: 'long', day: 'numeric', month: 'long' });

export function WeekMenu({ menu, date, onDate }: WeekMenuProps): JSX.Element {
  const today = campusDayAt(now.value);
  const week = weekFrom(today, menu.days);
  const shown = week.find((day) => day.date === date) ?? week[0];
  const swipe = useSwipe((direction) => {
    const next = shown && week[week.indexOf(shown) + direction];
    if (next) onDate(next.date);
  });
  if (!shown || week.every(isUnknown)) return <EmptyState icon="meal" message={mensaText.unknownWeek} />;
  return (
    <>
      <fieldset class="menu-days" aria-label={mensaText.days}>
        {week.map((day) => (
          <button
            key={day.date}
            type="button"
            aria-label={longName(day.date)}
            aria-pressed={day === shown}
            aria-current={day.date === today ? 'date' : undefined}
            data-has-meals={day.meals.length > 0}
            onClick={() => onDate(day.date)}
          >
            {formatDay(day.date, { weekday: 'short' })} <span>{Number(day.date.slice(8))}</span>
          </button>
        ))}
      </fieldset>
      <section class="section menu-day" {...swipe}>
        <h2 aria-live="polite">{joinFacts(shown.date === today && mensaText.today, longName(shown.date))}</h2>
        <DayMenu day={shown} />
      </section>
    </>
  );
}
