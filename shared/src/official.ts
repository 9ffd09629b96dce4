import type { Result } from './api.ts';

export interface OfficialFigure {
  value: number;
  /** The title of the row that states it. */
  source: string;
}

export interface OfficialFigures {
  average: OfficialFigure | null;
  credits: OfficialFigure | null;
  creditTarget: number | null;
}

// Best first. A subject area's own sum or average is not the degree's, so it matches none of these.
const TOTAL_TITLES = [
  /gesamt|kontostand|sammelkonto|^summe( der| aller)? (lp|cp|ects|credit|leistungsp|bonus)|^summe$/i,
  /^(ects|credit|lp|bonus)\W*(punkte)?konto/i,
];
const AVERAGE_TITLES = [
  /gesamtnote|gesamtdurchschnitt|^(vorläufige\w? )?(durchschnittsnote|notendurchschnitt)$/i,
  /durchschnitt|noten\w*konto/i,
  /gesamt|sammelkonto/i,
];

function stated(accounts: Result[], titles: RegExp[], field: 'grade' | 'credits'): OfficialFigure | null {
  for (const title of titles) {
    const [row] = accounts
      .filter((one) => one[field] && title.test(one.title))
      .sort((a, b) => (b.credits ?? 0) - (a.credits ?? 0));
    if (row) return { value: row[field] ?? 0, source: row.title };
  }
  return null;
}

/** What the campus itself states for one degree. */
export function officialFigures(results: readonly Result[]): OfficialFigures {
  const accounts = results.filter(({ kind }) => kind === 'account');
  const totals = accounts.filter(({ title }) => TOTAL_TITLES.some((words) => words.test(title)));
  const target = totals.map(({ title }) => /\b(\d{2,3}) ?(LP|CP|ECTS|Credits)\b/i.exec(title)?.[1]).find(Boolean);
  return {
    average: stated(accounts, AVERAGE_TITLES, 'grade'),
    credits: stated(accounts, TOTAL_TITLES, 'credits'),
    creditTarget: target ? Number(target) : null,
  };
}
