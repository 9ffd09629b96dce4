// What `doctor` prints about one page, so that a person can compare it with the portal.
import type { Page } from '@hftl/connectors/http/transport';
import { CHOICES, type Choice } from '@hftl/connectors/report/cells';
import { AppError } from '@hftl/shared/protocol/errors';
import { type Doubt, diagnose, type Heading, isMasked, rulesFor } from '../doctor/proposal.ts';
import type { Profile } from '../profiles/schema.ts';
import { withWords } from '../profiles/with-words.ts';
import type { PageKind } from './page-kinds.ts';
import { LIST_KINDS, tryParse } from './parse.ts';

/** What `parse standing` gives for one degree. */
interface Figures {
  degree: string | null;
  credits: number;
  average: number | null;
  official: { credits: number | null; average: number | null };
  check?: string;
  doubts?: Doubt[];
  otherDegrees?: Figures[];
}

const ASK_STUDENT = 'Words that may be a name are masked. Ask the student how the portal prints them.';

const line = (label: string, text: string): string => `${label.padEnd(18)}${text}`;
const listed = (items: string[]): string => items.join(', ') || 'none';

function describeDoubts(all: Doubt[]): string[] {
  // A masked status, remark or heading raises a doubt that the real page does not.
  const doubts = all.filter(({ about }) => !/^\W*xxx[x\W]*$/.test(about));
  const rules = rulesFor(doubts).map(({ either, or }) => [
    ...(either ? [`${JSON.stringify(either)} if it counts`] : []),
    ...(or ? [`${JSON.stringify(or)} if it does not count`] : []),
  ]);
  return [
    line('doubts', listed(doubts.map(({ kind, about }) => `${kind} "${about}"`))),
    ...rules.map((choices) => line('', `Add to "grades.rows": ${choices.join(', or ')}`)),
    ...(doubts.some(({ about }) => isMasked(about)) ? [line('', ASK_STUDENT)] : []),
  ];
}

function describeFigures({
  degree,
  credits,
  average,
  official,
  check,
  doubts = [],
  otherDegrees = [],
}: Figures): string[] {
  const beside = (own: number | null, stated: number | null): string =>
    `${own ?? 'none'} (the page states ${stated ?? 'none'})`;
  return [
    ...(degree ? [line('degree', degree)] : []),
    line('credits', beside(credits, official.credits)),
    line('average', beside(average, official.average)),
    ...(check ? [line('check', check)] : []),
    ...describeDoubts(doubts),
    ...otherDegrees.flatMap(describeFigures),
  ];
}

function describeUnknown({ text, guessed }: Heading): string {
  return `${isMasked(text) ? 'a masked one' : `"${text}"`}${guessed ? ` (looks like ${guessed})` : ''}`;
}

/** `kept` is given for a report, and names the columns that are not masked. */
export function describePage(kind: PageKind, page: Page, profile?: Profile, kept?: readonly Choice[]): string[] {
  if (!LIST_KINDS.includes(kind)) return [];
  const { headings, unknownStatuses, proposal } = withWords(profile?.words, () =>
    diagnose(kind, page, profile, kept?.includes('grade')),
  );
  const lines: string[] = [];
  if (headings.length > 0) {
    lines.push(
      line('known headings', listed(headings.flatMap(({ text, known }) => (known ? `"${text}" (${known})` : [])))),
      line('unknown headings', listed(headings.filter(({ known }) => !known).map(describeUnknown))),
    );
    if (headings.some(({ text, known, guessed }) => !known && guessed && isMasked(text)))
      lines.push(line('', ASK_STUDENT));
  }
  if (unknownStatuses.length > 0) {
    lines.push(line('unknown statuses', listed(unknownStatuses.map(({ text }) => `"${text}"`))));
    if (unknownStatuses.some(({ meaning }) => !meaning))
      lines.push(line('', 'Add each under "statusWords" as passed, failed, registered, withdrawn or pending.'));
  }
  const figures = kind === 'grades' || kind === 'standing' ? tryParse('standing', page, profile) : undefined;
  if (figures && !(figures instanceof AppError)) {
    const fields = headings.map(({ known, guessed }) => known ?? guessed);
    const masked = CHOICES.filter((choice) => kept && !kept.includes(choice) && fields.includes(choice));
    if (masked.length > 0) lines.push(line('masked', `${listed(masked)}, so these figures may not be the student's`));
    else if (kept) lines.push(line('masked', 'dates, semesters and attempts, so a resit may be read differently'));
    if (kept && profile?.grades?.rows?.some(({ number }) => number))
      lines.push(line('', 'A report has stand-ins for exam numbers, so a rule by "number" cannot be tried on it.'));
    lines.push(...describeFigures(figures as Figures));
  }
  if (proposal) {
    const json = JSON.stringify(proposal, null, 2).replace(
      /\[\s+([^\]]*?)\s+\]/g,
      (_, items) => `[${items.replace(/\n\s+/g, ' ')}]`,
    );
    lines.push('Proposed lines. Compare them with the portal, merge them into the profile, and run this again:', json);
  }
  return lines;
}
