import { catalogue } from '../language.ts';
import type { Message } from './common.ts';

const german = {
  summer: (year: number): string => `Sommersemester ${year}`,
  winter: (year: number): string => `Wintersemester ${year}/${String(year + 1).slice(2)}`,
  addedCourse: 'Hinzugefügter Kurs',
  kept: (part: string, age: string): Message => ({
    title: `${part}: Stand ${age}`,
    advice: 'Die Hochschule liefert diesen Teil gerade nicht vollständig. Du siehst die gespeicherten Termine.',
  }),
  dates: (part: string): Message => ({
    title: `${part}: nicht geladen`,
    advice: 'Falls es dort Termine gibt, fehlen sie hier. Versuche es später noch einmal.',
  }),
  series: (part: string, titles: string): Message => ({
    title: `${part}: unvollständig`,
    advice: `Die Hochschule liefert nicht alle Termine für: ${titles}. Soweit vorhanden, siehst du dafür die gespeicherten.`,
  }),
  details: (part: string): Message => ({
    title: `${part}: unvollständig`,
    advice: 'Ausfälle, Raumwechsel und 14-tägige Termine ließen sich nicht prüfen. Versuche es später noch einmal.',
  }),
};

declare module '../language.ts' {
  interface Catalogues {
    planGaps: typeof german;
  }
}
export const planGapText = catalogue('planGaps', german);
