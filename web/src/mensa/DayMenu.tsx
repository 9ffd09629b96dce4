// One day's meals. A "gap" stands for meals that could not be read.
import { groupBy, uniqueBy } from '@hftl/shared/collections';
import type { Meal, MenuDay, PriceGroup } from '@hftl/shared/protocol/mensa';
import { Fragment, type JSX } from 'preact';
import { mensaText } from '../i18n/de/mensa.ts';
import { joinFacts } from '../i18n/format.ts';
import { Notice } from '../ui/status/Notice.tsx';
import { priceText } from './price.ts';
import { isUnknown } from './week.ts';

/** Many sources have only the students' price. Another group's price always carries that group's name. */
function otherPrices(meal: Meal): string {
  const groups = Object.keys(mensaText.groups) as PriceGroup[];
  return joinFacts(
    ...groups.map((group) => meal.prices[group] && `${mensaText.groups[group]} ${priceText(meal, group)}`),
  );
}

function MealRow({ meal }: { meal: Meal }): JSX.Element {
  const price = priceText(meal);
  const details = [price ? '' : otherPrices(meal), joinFacts(...meal.notes)].filter(Boolean);
  return (
    <li class="row meal">
      <span class="row-title" lang="de">
        {meal.name}
      </span>{' '}
      {meal.soldOut && <span class="badge">{mensaText.soldOut}</span>} {price && <strong>{price}</strong>}{' '}
      {details.map((detail) => (
        <p key={detail} class="row-detail">
          {detail}
        </p>
      ))}
    </li>
  );
}

export function DayMenu({ day }: { day: MenuDay }): JSX.Element {
  const meals = uniqueBy(day.meals, (meal) => JSON.stringify(meal));
  // Meals without a category come first, or they would seem to belong to the heading above them.
  const counters = [...groupBy(meals, ({ category }) => category)].sort(([a], [b]) => Number(!b) - Number(!a));
  return (
    <>
      {day.closed && <Notice icon="clock" tone="accent" message={mensaText.closed} />}
      {isUnknown(day) && <Notice message={mensaText.unknownDay} />}
      {day.gap && <Notice icon="alert" message={mensaText.gaps[day.gap]} />}
      {counters.map(([category, offered]) => (
        <Fragment key={category}>
          {category && <h3>{category}</h3>}
          <ul class="list">
            {offered.map((meal) => (
              <MealRow key={JSON.stringify(meal)} meal={meal} />
            ))}
          </ul>
        </Fragment>
      ))}
    </>
  );
}
