// The one matcher for a campus's words. The words stand in tables, in `connectors/src/words/` or in a `words.ts` beside
// the code that reads them. `shared/test/phrases.test.ts` tries every row of every table.
//
// A phrase matches whole words, in upper or lower case. To add a word, write it into a row. These signs may help:
//
//   *       any further letters     "krank*" finds "Krankheit", and "*prüfung" finds "Modulprüfung"
//   #       a number                "#. versuch" finds "2. Versuch"
//   …       a few words, or none    "passwort … falsch" finds "Passwort ist leider falsch"
//   |       one of these words      "neue|alte noten" finds "Neue Noten" and "Alte Noten"
//   space   a hyphen or nothing too "log in" finds "Log-in" and "Login"
//   .       may be left out         "prf. art" finds "Prf Art"
//   ä ö ü ß find ae, oe, ue and ss too

/** Commas separate a row's phrases. The example must get the row's meaning, and the counter-example must not. */
export type PhraseRow<Meaning> = [meaning: Meaning, phrases: string, example: string, counterExample: string];

/** Where in a text the phrase has to stand. "whole" means that it is all of the text. */
export type PhrasePosition = 'anywhere' | 'start' | 'end' | 'whole';

export interface PhraseMatch<Meaning> {
  meaning: Meaning;
  /** The text before the phrase, the phrase as the text writes it, and the rest. */
  before: string;
  found: string;
  after: string;
}

/** Each repetition has a limit, so that no text can make a search slow. */
const PATTERN_BY_SIGN: Record<string, string> = {
  ' … ': String.raw`(?!\p{L})[^.!?]{1,60}?(?<!\p{L})`,
  ' ': String.raw`[\s-]{0,9}`,
  '*': String.raw`\p{L}{0,40}`,
  '#': String.raw`\d{1,9}`,
  '.': String.raw`\.?`,
  ä: '(?:ä|ae)',
  ö: '(?:ö|oe)',
  ü: '(?:ü|ue)',
  ß: '(?:ß|ss)',
};

/** "neue|alte noten" gives "neue noten" and "alte noten". */
function spellOut(phrase: string): string[] {
  const choice = /[^ |]+(?:\|[^ |]+)+/.exec(phrase)?.[0];
  return choice ? choice.split('|').flatMap((word) => spellOut(phrase.replace(choice, () => word))) : [phrase];
}

export const splitPhrases = (phrases: string): string[] => phrases.split(',').flatMap((one) => spellOut(one.trim()));

function toPattern(phrases: string, position: PhrasePosition): RegExp {
  const choices = splitPhrases(phrases.toLowerCase()).map((phrase) =>
    phrase.replace(/ … |[ *#.äöüß\\^$+?()[\]{}|/]/g, (sign) => PATTERN_BY_SIGN[sign] ?? `\\${sign}`),
  );
  const start = position === 'start' || position === 'whole' ? '^' : String.raw`(?<!\p{L})`;
  const end = position === 'end' || position === 'whole' ? '$' : String.raw`(?!\p{L})`;
  return new RegExp(`${start}(?:${choices.join('|')})${end}`, 'iu');
}

/** The first row that matches decides. So an exception is a row above the rule, with the meaning `null`. */
export class PhraseTable<const Meaning> {
  readonly rows: PhraseRow<Meaning | null>[];
  private readonly patterns: [Meaning | null, RegExp][];

  constructor(position: PhrasePosition, rows: PhraseRow<Meaning | null>[]) {
    this.rows = rows;
    this.patterns = rows.map(([meaning, phrases]) => [meaning, toPattern(phrases, position)]);
  }

  find(text: string): PhraseMatch<Meaning> | undefined {
    const trimmed = text.trim();
    for (const [meaning, pattern] of this.patterns) {
      const match = pattern.exec(trimmed);
      if (!match) continue;
      if (meaning === null) return undefined;
      const [found] = match;
      return {
        meaning,
        found,
        before: trimmed.slice(0, match.index),
        after: trimmed.slice(match.index + found.length),
      };
    }
    return undefined;
  }

  meaningOf(text: string): Meaning | undefined {
    return this.find(text)?.meaning;
  }

  matches(text: string): boolean {
    return this.find(text) !== undefined;
  }
}
