// Canteens and their menus, as the server sends them. A "gap" stands for meals that could not be read.
import { z } from 'zod';
import { amount, Freshness, text } from './basics.ts';

export const Canteen = z.object({ id: z.string(), name: z.string(), website: z.string().optional() });
export type Canteen = z.infer<typeof Canteen>;
export const CanteenList = z.object({ canteens: z.array(Canteen) });
export type CanteenList = z.infer<typeof CanteenList>;

/** In euros. Null where the source gives none, or 0. */
export const Prices = z.object({ students: amount, employees: amount, pupils: amount, others: amount });
export type Prices = z.infer<typeof Prices>;
export type PriceGroup = keyof Prices;

export const Meal = z.object({
  name: z.string(),
  category: text,
  prices: Prices,
  /** Free text, too unreliable to filter by. */
  notes: z.array(z.string()),
  soldOut: z.literal(true).optional(),
});
export type Meal = z.infer<typeof Meal>;

export const MenuDay = z.object({
  date: z.string(),
  /** Only where the source says so. A day without meals, or one that is not listed, is unknown. */
  closed: z.boolean(),
  meals: z.array(Meal),
  /** `meals`: some could not be read. `day`: none could be had. `outdated`: none could, and these are from before. */
  gap: z.enum(['meals', 'day', 'outdated']).optional(),
});
export type MenuDay = z.infer<typeof MenuDay>;

export const Menu = Freshness.extend({
  days: z.array(MenuDay),
  /** How many days are left out because their date could not be read. */
  skippedDays: z.number(),
  /** Whom to credit. */
  source: z.object({ name: z.string(), url: z.string() }),
});
export type Menu = z.infer<typeof Menu>;
