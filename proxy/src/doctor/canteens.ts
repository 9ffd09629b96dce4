// The doctor's check of each canteen's menu.
import { sumOf } from '@hftl/shared/collections';
import { AppError } from '@hftl/shared/protocol/errors';
import type { Menu } from '@hftl/shared/protocol/mensa';
import { campusDayAt } from '@hftl/shared/time/campus-time';
import type { CampusServices } from '../services/campus-services.ts';
import type { Step, Verdict } from './step.ts';

/** An empty menu is only a warning: it may be the holidays. */
function judge(name: string, { days, skippedDays, source }: Menu): Verdict {
  const coming = days.filter(({ date }) => date >= campusDayAt(Date.now()));
  const unread = skippedDays + coming.filter(({ gap }) => gap).length;
  if (unread > 0) return { warning: `"${name}": days that could not be read whole: ${unread}` };
  const meals = sumOf(coming, (day) => day.meals.length);
  if (meals > 0) return { found: `${meals} meals in "${name}", from ${source.name}` };
  if (coming.some(({ closed }) => closed)) return { found: `"${name}" is closed, says ${source.name}` };
  return { warning: `${source.name} has no menu for "${name}" from today on. Its parser may have stopped.` };
}

export function canteenSteps(campus: CampusServices): Step[] {
  const mensa = campus.service('mensa');
  return mensa.list.canteens.map(({ id, name }) => ({
    name: 'mensa',
    run: async () => {
      const menu = await mensa.menu(id).catch((failure: unknown) => {
        throw failure instanceof AppError
          ? new AppError(failure.code, `The menu of "${name}": ${failure.message}`)
          : failure;
      });
      return judge(name, menu);
    },
  }));
}
