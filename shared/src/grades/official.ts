import type { Result } from '../protocol/results.ts';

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

// A title is the whole degree's only if every word of it is one of these. Any other word may narrow it down, as in
// "Gesamtnote Grundstudium", and no list of such words could be complete.
const FIGURE_PARTS =
  'gesamt|insgesamt|summe|konto|stand|sammel|zwischen|noten?|durchschnitts?|schnitt|ergebnis|end|abschluss|guthaben|' +
  'ects|credits?|points?|kredit|leistungs|bonus|punkte?|zahl|lp|cp|kp|total|overall|average|grade|gpa|account';
const DEGREE_PARTS =
  'bachelor|master|diplom|studium|studiums|studiengangs?|prüfungs?|ba|ma|b|m|a|sc|eng|ed|of|science|arts';
const FILLERS =
  '(vorläufig|aktuell|bisherig|derzeitig|gewichtet|erreicht|erworben|erbracht|bestanden|fortlaufend|all|gesamt)(e[nrs]?)?|' +
  'vorl|bisher|de[rs]|im|über|von|leistungen|prüfungsleistungen|module|ermittlung|po';
const GENERAL_WORD = new RegExp(`^((${FIGURE_PARTS}|${DEGREE_PARTS})+|${FILLERS})$`);

// Best first.
const TOTAL_TITLES = [
  /^(?!.*(note|schnitt|zwischen))(.*(gesamt|kontostand|sammelkonto|total|overall))/i,
  /^(?!.*(note|schnitt|zwischen))(.*(summe|ects|credit|punkte|\b[lck]p\b))/i,
];
const AVERAGE_TITLES = [
  /gesamt(note|durchschnitt)|(abschluss|end)note/i,
  /schnitt|noten\w*konto|average|gpa/i,
  /gesamt|sammelkonto|total|overall/i,
];

const ownWords = (text: string): string =>
  (text.toLowerCase().match(/\p{L}+/gu) ?? []).filter((word) => !GENERAL_WORD.test(word)).join(' ');

/** Two rows of the same rank that differ are each about a part, or the page contradicts itself. */
function stated(accounts: Result[], titles: RegExp[], field: 'grade' | 'credits'): OfficialFigure | null {
  for (const title of titles) {
    const [row, ...others] = accounts.filter((one) => one[field] && title.test(one.title));
    if (!row) continue;
    return others.every((other) => other[field] === row[field]) ? { value: row[field] ?? 0, source: row.title } : null;
  }
  return null;
}

/** Narrow a title down though each of its words is general: a numbered or lettered part, a year, one exam. */
const NAMES_A_PART =
  /\b\d\d?\.|\b[1-9]\b|(?<!po[ -]?)\b20\d\d\b|(?<![.\p{L}])\p{L}(?![.\p{L}])|(zwischen|abschluss)prüfung/iu;
const AS_OF = /\d\d?\.\d\d?\.\d{2,4}/g;
const levelOf = (text: string): string | undefined => /bachelor|master/i.exec(text)?.[0].toLowerCase();

function isAboutDegree(title: string, degreeName: string): boolean {
  const [level, ownLevel] = [levelOf(title), levelOf(degreeName)];
  if (level && ownLevel && level !== ownLevel) return false;
  return ['', ownWords(degreeName)].includes(ownWords(title)) && !NAMES_A_PART.test(title.replace(AS_OF, ''));
}

/** What the campus itself states for one whole degree. A title may name the degree's programme. */
export function officialFigures(results: readonly Result[], degreeName: string | null = null): OfficialFigures {
  const accounts = results.filter(
    ({ kind, title, extra, ofPart }) =>
      kind === 'account' && !extra && !ofPart && isAboutDegree(title, degreeName ?? ''),
  );
  const totals = accounts.filter(({ title }) => TOTAL_TITLES.some((words) => words.test(title)));
  const target = totals.map(({ title }) => /\b(\d{2,3}) ?(LP|CP|ECTS|Credits)\b/i.exec(title)?.[1]).find(Boolean);
  return {
    average: stated(accounts, AVERAGE_TITLES, 'grade'),
    credits: stated(accounts, TOTAL_TITLES, 'credits'),
    creditTarget: target ? Number(target) : null,
  };
}
