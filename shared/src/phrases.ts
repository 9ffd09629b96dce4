// The one matcher for a campus's words. The words stand in tables, in `connectors/src/words/` or in a `words.ts` beside
// the code that reads them. `shared/test/phrases.test.ts` tries every row of every table.
//
// A phrase matches whole words, in upper or lower case: "fehler" does not find the compound "Systemfehler".
// To add a word, write it into a row. These signs may help:
//
//   *       any further letters     "krank*" finds "Krankheit", and "*prüfung" finds "Modulprüfung"
//           alone: one word or none "wird * gewartet" finds "wird gerade gewartet"
//   +       alone: exactly one word "nach + versuchen" finds "nach drei Versuchen"
//   #       a number                "#. versuch" finds "2. Versuch"
//   …       a few words, or none    "passwort … falsch" finds "Passwort ist leider falsch"
//   |       one of these words      "neue|alte noten" finds "Neue Noten" and "Alte Noten"
//   space   a hyphen or nothing too "log in" finds "Log-in" and "Login"
//   .       may be left out         "prf. art" finds "Prf Art"
//   ä ö ü ß find ae, oe, ue and ss too
//
// A campus's profile can add phrases to a table by its name. Those are plain text, in which no sign is special.
import { currentWords, type TableWords } from './campus-words.ts';

/**
 * Commas separate a row's phrases. The example must get the row's meaning, and the counter-example must not.
 * A row may have another position than its table.
 */
export type PhraseRow<Meaning> = [
  meaning: Meaning,
  phrases: string,
  example: string,
  counterExample: string,
  position?: PhrasePosition,
];

/** Where in a text the phrase has to stand. "whole" means that it is all of the text. */
export type PhrasePosition = 'anywhere' | 'start' | 'end' | 'whole';

export interface PhraseMatch<Meaning> {
  meaning: Meaning;
  /** The text before the phrase, the phrase as the text writes it, and the rest. */
  before: string;
  found: string;
  after: string;
}

/** Latin letters. With `\p{L}` in their place, the tables take many times as long to compile. */
const LETTER = '[a-zß-öø-ž]';
const ABBREVIATION = `(?<!${LETTER})(?:${LETTER}|bzw|ca|evtl|ggf|inkl|lt|mind|nr|sc|eng)`;
/** A few words end with their sentence, but not at the full stop in "3. Mai", "e.muster" or "z. B.". */
const FEW_WORDS = String.raw`(?!${LETTER})(?:[^.!?]|\.(?=\S)|\.(?=\s)(?<=(?:\d|${ABBREVIATION})\.)){1,80}?(?<!${LETTER})`;
const ONE_WORD = String.raw`(?:(?<!${LETTER}|\d)(?:${LETTER}|\d){1,40}(?!${LETTER}|\d)[\s-]{0,9})`;
const SPACE = String.raw`[\s-]{0,9}`;

/** Each repetition has a limit, so that no text can make a search slow. */
const PATTERN_BY_SIGN: Record<string, string> = {
  '*': `${LETTER}{0,40}`,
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

function wordToPattern(word: string, index: number, words: string[]): string {
  if (word === '…') return FEW_WORDS;
  if (word === '+') return ONE_WORD;
  if (word === '*') return `${ONE_WORD}?`;
  const choices = word.replace(/[*#.äöüß\\^$+?()[\]{}/]/g, (sign) => PATTERN_BY_SIGN[sign] ?? `\\${sign}`);
  return `(?:${choices})${(words[index + 1] ?? '…') === '…' ? '' : SPACE}`;
}

/** Slips that would make a phrase match every text, or none. */
const TYPING_MISTAKES: [mistake: RegExp, advice: string][] = [
  [/^[*+….| ]*$/, 'a phrase has no word. Is there a comma too many?'],
  [/(^|[ |])\||\|( |$)/, 'write a word on each side of "|".'],
  [/\.\./, 'write "…" in place of "...".'],
  [/(^|\S)…|…(\S|$)/, 'write "…" between two words, with a space on each side.'],
];

function atPosition(choices: string[], position: PhrasePosition, wordPart: string): RegExp {
  const start = position === 'start' || position === 'whole' ? '^' : `(?<!${wordPart})`;
  const end = position === 'end' || position === 'whole' ? '$' : `(?:(?<=:)|(?!${wordPart}))`;
  return new RegExp(`${start}(?:${choices.join('|')})${end}`, 'i');
}

function toPattern(phrases: string, position: PhrasePosition): RegExp {
  const choices = phrases.split(',').map((written) => {
    const phrase = written.trim().toLowerCase();
    const advice = TYPING_MISTAKES.find(([mistake]) => mistake.test(phrase))?.[1];
    if (advice) throw new Error(`In the row "${phrases}", ${advice}`);
    return phrase.split(/ +/).map(wordToPattern).join('');
  });
  return atPosition(choices, position, LETTER);
}

/** A profile's phrase. As in a row, case, hyphens and the spelling of umlauts do not matter, nor does its last stop. */
function plainTextToPattern(phrase: string, position: PhrasePosition): RegExp {
  const words = phrase
    .normalize('NFC')
    .toLowerCase()
    .replace(/[.!?:\s]+$/, '')
    .split(/[\s-]+/)
    .filter(Boolean)
    .map((word) =>
      word.replace(/[\\^$*+?.()[\]{}|]/g, '\\$&').replace(/[äöüß]/g, (sign) => `${PATTERN_BY_SIGN[sign]}`),
    );
  const stop = /[.!?:]\s*$/.test(phrase) ? '[.!?:]{0,3}' : '';
  return atPosition([words.join(SPACE) + stop], position, String.raw`${LETTER}|\d`);
}

/** How a profile writes a meaning. "none" is an exception: a text with this phrase has no meaning in the table. */
export const meaningName = (meaning: unknown): string =>
  meaning === null ? 'none' : meaning === true ? 'yes' : String(meaning);

type Pattern<Meaning> = [Meaning | null, RegExp];

/** The first row that matches decides. So an exception is a row above the rule, with the meaning `null`. */
export class PhraseTable<const Meaning> {
  /** Profiles use this name, so it must not change after a release. */
  readonly name: string;
  readonly position: PhrasePosition;
  readonly rows: PhraseRow<Meaning | null>[];
  /** By the name that a profile gives them. */
  readonly meanings: Map<string, Meaning | null>;
  private builtPatterns: Pattern<Meaning>[] | undefined;
  private readonly patternsByCampus = new WeakMap<TableWords, Pattern<Meaning>[]>();

  constructor(name: string, position: PhrasePosition, rows: PhraseRow<Meaning | null>[]) {
    this.name = name;
    this.position = position;
    this.rows = rows;
    this.meanings = new Map([...rows.map(([meaning]) => meaning), null].map((one) => [meaningName(one), one]));
  }

  /** Built on first use, since the app loads many tables at its start that the first screen does not ask. */
  private get patterns(): Pattern<Meaning>[] {
    this.builtPatterns ??= this.rows.map(([meaning, phrases, , , own]) => [
      meaning,
      toPattern(phrases, own ?? this.position),
    ]);
    return this.builtPatterns;
  }

  /** The phrases of the campus that is being read come before the rows, the longest first. */
  private currentPatterns(): Pattern<Meaning>[] {
    const added = currentWords()?.[this.name];
    if (!added) return this.patterns;
    const patterns =
      this.patternsByCampus.get(added) ??
      [...this.meanings]
        .flatMap(([name, meaning]) => (added[name] ?? []).map((phrase) => ({ meaning, phrase })))
        .sort((a, b) => b.phrase.length - a.phrase.length)
        .map(({ meaning, phrase }): Pattern<Meaning> => [meaning, plainTextToPattern(phrase, this.position)])
        .concat(this.patterns);
    this.patternsByCampus.set(added, patterns);
    return patterns;
  }

  find(text: string): PhraseMatch<Meaning> | undefined {
    const trimmed = text.trim();
    // Words run together in a name such as `forgotPassword`, and where a page has no space between two elements.
    const separated = trimmed.replace(/(?<=[a-zäöüß]{2})(?=[A-ZÄÖÜ][a-zäöü]|[A-Z]{3})/g, ' ');
    for (const [meaning, pattern] of this.currentPatterns()) {
      const match = pattern.exec(trimmed) ?? (separated === trimmed ? null : pattern.exec(separated));
      if (!match) continue;
      if (meaning === null) return undefined;
      const [found] = match;
      return {
        meaning,
        found,
        before: match.input.slice(0, match.index),
        after: match.input.slice(match.index + found.length),
      };
    }
    return undefined;
  }

  /** Every phrase, those of the campus first, for a reader that has its own way to match them. */
  phrasesByMeaning(): Record<Meaning & string, string[]> {
    const added = currentWords()?.[this.name] ?? {};
    const all = new Map(Object.entries(added));
    for (const [meaning, phrases] of this.rows)
      all.set(meaningName(meaning), [...(all.get(meaningName(meaning)) ?? []), ...splitPhrases(phrases)]);
    return Object.fromEntries(all) as Record<Meaning & string, string[]>;
  }

  /** Whether the campus's profile quotes all of this text, and not only some words of it. */
  isQuotedByProfile(text: string): boolean {
    const added = this.currentPatterns().slice(0, -this.patterns.length);
    return added.some(([, pattern]) => pattern.test(text) && !/[\p{L}\d]/u.test(text.replace(pattern, '')));
  }

  meaningOf(text: string): Meaning | undefined {
    return this.find(text)?.meaning;
  }

  matches(text: string): boolean {
    return this.find(text) !== undefined;
  }
}
