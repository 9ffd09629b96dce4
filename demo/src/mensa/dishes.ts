// The invented dishes of the demo's canteens.
import { type Day, daysBetween } from '@hftl/shared/time/days';

type Dish = [name: string, studentPrice: number, ...notes: string[]];
export type Counters = Record<string, Dish[]>;

export interface DemoMeal {
  name: string;
  category: string;
  prices: { students: number; employees: number; others: number };
  notes: string[];
}

export const MAIN_COUNTERS: Counters = {
  Tagesgericht: [
    ['Hähnchenbrust mit Paprikasoße und Reis', 3.4, 'Geflügel', 'Sellerie'],
    ['Seelachsfilet mit Dillsoße und Kartoffeln', 3.6, 'Fisch', 'Milch', 'Weizen'],
    ['Rindergulasch mit Rotkohl und Klößen', 3.9, 'Rind', 'Sellerie'],
    ['Spaghetti Bolognese', 2.9, 'Rind', 'Weizen'],
    ['Currywurst mit Pommes frites', 3.1, 'Schwein', 'Senf'],
    ['Königsberger Klopse mit Kartoffeln', 3.3, 'Schwein', 'Ei', 'Milch'],
  ],
  Vegetarisch: [
    ['Käsespätzle mit Röstzwiebeln', 2.8, 'Weizen', 'Ei', 'Milch'],
    ['Kichererbsencurry mit Basmatireis', 2.5, 'vegan'],
    ['Spinatlasagne', 2.9, 'Weizen', 'Milch'],
    ['Falafel mit Couscous und Sesamsoße', 2.7, 'vegan', 'Weizen', 'Sesam'],
    ['Kartoffelpuffer mit Apfelmus', 2.2, 'Ei'],
  ],
  Suppe: [
    ['Linseneintopf', 1.6, 'vegan', 'Sellerie'],
    ['Kürbissuppe mit Ingwer', 1.4, 'vegan'],
    ['Kartoffelsuppe', 1.4, 'Milch', 'Sellerie'],
  ],
  Dessert: [
    ['Schokoladenpudding', 0.9, 'Milch'],
    ['Obstsalat', 1.1, 'vegan'],
  ],
};

export const CAFETERIA_COUNTERS: Counters = {
  Imbiss: [
    ['Flammkuchen mit Lauch', 3.2, 'Weizen', 'Milch'],
    ['Ofenkartoffel mit Kräuterquark', 2.4, 'Milch'],
    ['Wrap mit Grillgemüse', 2.9, 'vegan', 'Weizen'],
  ],
  Salatbar: [['Salat, je 100 g', 0.8]],
};

/** Each counter serves the next of its dishes each day, and starts again after the last. */
export function mealsOn(day: Day, counters: Counters): DemoMeal[] {
  const turn = daysBetween('2000-01-01', day);
  return Object.entries(counters).flatMap(([category, dishes]) =>
    dishes
      .filter((_, index) => index === turn % dishes.length)
      .map(([name, students, ...notes]) => {
        const times = (factor: number): number => Math.round(students * factor * 10) / 10;
        return { name, category, notes, prices: { students, employees: times(1.6), others: times(2) } };
      }),
  );
}
