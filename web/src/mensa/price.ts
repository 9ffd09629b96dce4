import type { Meal, PriceGroup } from '@hftl/shared/protocol/mensa';
import { settings } from '../data/state.ts';
import { formatNumber } from '../i18n/format.ts';

export const ownPriceGroup = (): PriceGroup => settings.value.priceGroup ?? 'students';

/** Null where the source has no price for the group. */
export function priceText({ prices }: Meal, group: PriceGroup = ownPriceGroup()): string | null {
  const euros = prices[group];
  return euros === null ? null : `${formatNumber(euros, 2)}\u00a0€`;
}
