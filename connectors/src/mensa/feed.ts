// Reads OpenMensa's XML feed format.
import { AppError } from '@hftl/shared/protocol/errors';
import { type Element, isTag, type ParentNode } from 'domhandler';
import { loadXml } from '../pages/load.ts';

function childrenNamed({ children }: ParentNode, name: string): Element[] {
  return children.filter(isTag).filter((child) => child.name.replace(/^.*:/, '') === name);
}

/** The days of an OpenMensa feed, version 2, in the API's shape and not yet checked. */
export function entriesOfFeed(xml: string): unknown[] {
  const $ = loadXml(xml);
  const [root] = [...$.root()].flatMap((document) => childrenNamed(document, 'openmensa'));
  if (!root) throw new AppError('page-not-understood', 'The page is no menu: it is markup, but no OpenMensa feed.');
  if (!xml.includes(`</${root.name}`)) throw new AppError('page-not-understood', 'The menu feed is cut off.');
  const [canteen, ...others] = childrenNamed(root, 'canteen');
  if (!canteen || others.length > 0)
    throw new AppError('page-not-understood', 'The menu feed does not hold exactly one canteen.');

  const textOf = (element: Element): string => $(element).text();
  const mealsIn = (parent: Element): object[] =>
    childrenNamed(parent, 'meal').map((meal) => ({
      name: childrenNamed(meal, 'name').map(textOf)[0],
      category: parent.attribs.name,
      notes: childrenNamed(meal, 'note').map(textOf),
      prices: Object.fromEntries(childrenNamed(meal, 'price').map((price) => [price.attribs.role, textOf(price)])),
    }));
  return childrenNamed(canteen, 'day').map((day) => ({
    date: day.attribs.date,
    closed: childrenNamed(day, 'closed').some((closed) => textOf(closed).trim() !== 'false'),
    meals: [day, ...childrenNamed(day, 'category')].flatMap(mealsIn),
  }));
}
