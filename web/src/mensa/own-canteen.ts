import type { Campus } from '@hftl/shared/protocol/about';
import type { Canteen, CanteenList, Menu } from '@hftl/shared/protocol/mensa';
import { apiPath } from '../api/client.ts';
import { type Resource, resourceAt } from '../data/resource.ts';
import { favouriteAmong, menuResource } from './use-menu.ts';

export const storedCanteens = ({ id }: Campus): Resource<CanteenList> => resourceAt(apiPath(id, 'mensa'), 'canteens');

/**
 * The favourite canteen, or else the first. It is read from stored data, so there is none until the student has opened
 * the Mensa tab.
 */
export function ownCanteen(campus: Campus): { canteen: Canteen; menu: Resource<Menu> } | undefined {
  if (!campus.features.includes('mensa')) return undefined;
  const canteens = storedCanteens(campus).state.value.answer?.canteens ?? [];
  const canteen = favouriteAmong(campus.id, canteens) ?? canteens[0];
  return canteen && { canteen, menu: menuResource(campus.id, canteen) };
}
