// Reads the menus of a campus's canteens, through a cache.
import { sourceOf } from '@hftl/connectors/mensa/address';
import { keepKnownMeals } from '@hftl/shared/menu-merge';
import type { Freshness } from '@hftl/shared/protocol/basics';
import { AppError } from '@hftl/shared/protocol/errors';
import type { CanteenList, Menu } from '@hftl/shared/protocol/mensa';
import type { Profile } from '../profiles/schema.ts';
import { type PublicCache, requireCurrent } from './public-cache.ts';
import { cacheFor, read, type ServiceContext } from './site.ts';

type MensaSite = NonNullable<Profile['mensa']>;

export class MensaService {
  readonly list: CanteenList;
  private readonly context: ServiceContext;
  private readonly site: MensaSite;
  private readonly menus: PublicCache<Omit<Menu, keyof Freshness>>;

  constructor(context: ServiceContext, site: MensaSite) {
    this.context = context;
    this.site = site;
    this.list = { canteens: site.canteens.map(({ id, name, website }) => ({ id, name, website })) };
    this.menus = cacheFor(context, 'mensaCacheSeconds', site.canteens.length);
  }

  async probe(): Promise<void> {
    for (const { id, name } of this.site.canteens) {
      await this.menu(id)
        .then(requireCurrent)
        .catch((failure: unknown) => {
          throw failure instanceof AppError ? new AppError(failure.code, `"${name}": ${failure.message}`) : failure;
        });
    }
  }

  async menu(id: string): Promise<Menu> {
    const canteen = this.site.canteens.find((one) => one.id === id);
    if (!canteen) throw new AppError('not-found', 'The profile of this campus has no such canteen.');
    // A day that failed is not retried early: that would fetch the whole week again, from a server that volunteers run.
    return this.menus.get(id, async (lastGood) => {
      const week = await read(this.context, 'menu', canteen);
      const { name, url } = sourceOf(canteen.url);
      return keepKnownMeals(lastGood, { ...week, source: { name: canteen.credit ?? name, url } });
    });
  }
}
