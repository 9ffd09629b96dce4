// Helpers for writing the demo's HTML pages.
import type { Day } from '@hftl/shared/time/days';
import { type Semester, semesterParts } from '@hftl/shared/time/semesters';
import { PORTAL_PATH } from './paths.ts';

export class Markup {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

type Content = Markup | string | number | null | undefined | false | Content[];

function render(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (Array.isArray(content)) return content.map(render).join('\n');
  if (content === null || content === undefined || content === false) return '';
  return String(content).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A template whose values are escaped, unless they are markup themselves. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.map((part, index) => part + render(values[index])).join(''));
}

export function htmlDocument(title: string, body: Content, head?: Markup): string {
  return html`<!DOCTYPE html>
<html lang="de"><head><meta http-equiv="content-type" content="text/html; charset=UTF-8"><title>${title} – Demo-Hochschule</title>${head}</head>
<body>${body}</body></html>`.source;
}

export function portalLink(query: Record<string, string | number>): string {
  return `${PORTAL_PATH}?${new URLSearchParams(Object.entries(query).map(([name, value]): [string, string] => [name, String(value)]))}`;
}

export function germanDay(day: Day | null): string {
  return day?.split('-').reverse().join('.') ?? '';
}

export function germanDecimal(value: number | null): string {
  return value?.toFixed(1).replace('.', ',') ?? '';
}

export function semesterLabel(semester: Semester): string {
  const { year, winter } = semesterParts(semester);
  return winter ? `WiSe ${year % 100}/${(year + 1) % 100}` : `SoSe ${year % 100}`;
}
