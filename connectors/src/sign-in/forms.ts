// A page's forms as a browser sees them.
import { groupBy } from '@hftl/shared/collections';
import type { PhraseTable } from '@hftl/shared/phrases';
import type { AnyNode, Element } from 'domhandler';
import { type HtmlPage, linesOf, textOf, webUrl } from '../pages/html.ts';
import { requireAtMost, withoutEmbeddedFiles } from '../pages/load.ts';
import { isShown } from '../pages/notices.ts';

export interface Control {
  element: Element;
  /** An input's type, or `select`. */
  type: string;
  name: string;
  label: string;
  /** What a browser would send untouched; undefined for nothing. */
  preset: string | undefined;
  isShown: boolean;
  /** For a code that the page takes in one box per character: the names of the boxes. */
  boxNames?: string[];
}

export interface Form {
  element: Element;
  action: URL;
  isPost: boolean;
  fields: Control[];
  /** Only those that are shown. */
  buttons: Control[];
  /** The first submit button that has a name, even if it is hidden. */
  firstSubmit: Control | undefined;
}

export interface Submission {
  url: string;
  /** Undefined for a GET. */
  form: URLSearchParams | undefined;
}

/** A longer delay is a session timer, not a redirect. */
const MAX_REFRESH_SECONDS = 10;
/** Forms that open between a table's rows each get all of its fields, so these count once for each form. */
const MAX_CONTROLS = 10_000;
/** Each form is judged by the text of the whole page. This allows 130 forms on the largest real page that we know. */
const MAX_FORMS_TIMES_CHARACTERS = 20_000_000;
/** One label can stand around thousands of radio buttons, and its words are searched for each of them. */
const MAX_LABEL_CHARACTERS = 500_000;

const typeOf = ({ name, attribs }: Element): string =>
  name === 'input' || name === 'button'
    ? (attribs.type?.toLowerCase() ?? (name === 'button' ? 'submit' : 'text'))
    : name;

const isButton = (type: string): boolean => type === 'submit' || type === 'image';

/** The fields into which a user would type. */
export const typedIn = ({ fields }: Form): Control[] =>
  fields.filter((field) => field.isShown && /^(text|email|password|tel|number)$/.test(field.type));

export const hasField = ({ fields }: Form, name: RegExp): boolean => fields.some((field) => name.test(field.name));

export const presetIn = ({ fields }: Form, name: string): string | undefined =>
  fields.find((field) => field.name === name)?.preset;

/** Whether a control's name or label has one of the table's phrases. */
export const says = ({ name, label }: Control, table: PhraseTable<unknown>): boolean =>
  table.matches(name) || table.matches(label);

export const optionValue = (option: Element): string => option.attribs.value ?? textOf(option);

function buttonLabel({ $ }: HtmlPage, element: Element): string {
  const { value, alt, title, 'aria-label': spoken } = element.attribs;
  const shown = element.name === 'input' ? (alt ?? value) : textOf(element) || $(element).find('img').attr('alt');
  return shown || spoken || title || '';
}

/** Returns the function that finds a field's label. It reads a label only once, however many fields share it. */
function fieldLabelsOn({ $ }: HtmlPage): (field: Element, type: string) => string {
  const labelsByTarget = groupBy($('label[for]').toArray(), ({ attribs }) => attribs.for);
  const texts = new Map<AnyNode | undefined, string>();
  let characters = 0;
  return (field, type) => {
    const { id, placeholder, title, 'aria-label': spoken } = field.attribs;
    const label =
      labelsByTarget.get(id ?? field.attribs.name)?.[0] ??
      $(field).closest('label')[0] ??
      $(field).prev('label:not([for])')[0] ??
      $(field).next('label:not([for])')[0];
    const text = texts.get(label) ?? textOf(label, ({ name }) => name === 'select');
    texts.set(label, text);
    characters += text.length;
    requireAtMost(MAX_LABEL_CHARACTERS, 'characters in labels, counted once for each field', characters);
    const beside = /^(checkbox|radio)$/.test(type) && field.next && textOf(field.next);
    return text || spoken || placeholder || title || beside || '';
  };
}

function presetOf({ $ }: HtmlPage, element: Element, type: string): string | undefined {
  const { value, checked } = element.attribs;
  if (type === 'checkbox' || type === 'radio') return checked === undefined ? undefined : (value ?? 'on');
  if (type !== 'select') return type === 'textarea' ? $(element).text() : (value ?? '');
  const option = $(element).find('option[selected]')[0] ?? $(element).find('option')[0];
  return option && optionValue(option);
}

export function formsOn(page: HtmlPage): Form[] {
  const { $, source } = page;
  const forms = $('form').toArray();
  requireAtMost(
    MAX_FORMS_TIMES_CHARACTERS,
    'characters, counted once for each form',
    forms.length * withoutEmbeddedFiles(source.text).length,
  );
  const fieldLabel = fieldLabelsOn(page);
  let controlCount = 0;
  return forms.map((element) => {
    // A form that opens between table rows is parsed as empty, with its fields behind it.
    const scope = element.children.length > 0 ? $(element) : $(element).closest('table');
    const controls = scope
      .find('input, button, select, textarea')
      .not('[disabled], [type=button i], [type=reset i]')
      .toArray()
      .map((control): Control => {
        requireAtMost(MAX_CONTROLS, 'form fields', ++controlCount);
        const type = typeOf(control);
        return {
          element: control,
          type,
          name: control.attribs.name ?? '',
          label: type === 'hidden' ? '' : isButton(type) ? buttonLabel(page, control) : fieldLabel(control, type),
          preset: presetOf(page, control, type),
          isShown: type !== 'hidden' && control.attribs.readonly === undefined && isShown(control),
        };
      });
    return {
      element,
      action: webUrl(element.attribs.action, page.base) ?? new URL(page.url),
      isPost: element.attribs.method?.toLowerCase() === 'post',
      fields: controls.filter(({ type, name }) => name && !isButton(type)),
      buttons: controls.filter(({ type, isShown: shown }) => isButton(type) && shown),
      firstSubmit: controls.find(({ type, name }) => name && type === 'submit'),
    };
  });
}

const refreshValue = ({ $, refresh }: HtmlPage): string =>
  $('meta[http-equiv=refresh i]').attr('content') ?? refresh ?? '';

/** Whether a browser would leave or reload the page within seconds. */
export const refreshesSoon = (page: HtmlPage): boolean => Number.parseFloat(refreshValue(page)) <= MAX_REFRESH_SECONDS;

export function refreshTarget(page: HtmlPage): URL | null {
  return webUrl(/^\s*[\d.]+\s*[;,]\s*(?:url\s*=\s*)?['"]?([^'"]+)/i.exec(refreshValue(page))?.[1], page.base);
}

/** A form without a button that leads where the page's refresh does. */
export function refreshAsForm(page: HtmlPage): Form | null {
  const element = page.$('meta[http-equiv=refresh i]')[0];
  if (!element) return null;
  const action = refreshTarget(page) ?? new URL(page.url);
  const fields = [...action.searchParams].map(
    ([name, preset]): Control => ({ element, type: 'hidden', name, label: '', preset, isShown: false }),
  );
  return { element, action, isPost: false, fields, buttons: [], firstSubmit: undefined };
}

/** The hidden fields, what is ticked or entered, and one button. In `entered`, undefined takes a tick away. */
export function submissionOf(form: Form, entered: Map<Control, string | undefined>, button?: Control): Submission {
  const fields = new URLSearchParams();
  for (const field of [...form.fields, ...(button?.name ? [button] : [])]) {
    const value = entered.has(field) ? entered.get(field) : field.preset;
    if (value === undefined) continue;
    for (const [at, box] of field.boxNames?.entries() ?? []) if (box) fields.append(box, value.charAt(at));
    if (field.name) fields.append(field.name, value);
  }
  const url = webUrl(button?.element.attribs.formaction, form.action.href) ?? new URL(form.action);
  if (!form.isPost) url.search = String(fields);
  return { url: url.href, form: form.isPost ? fields : undefined };
}

/** Several forms that differ only in one hidden value are one choice. This gives them as one form with a button each. */
export function asOneChoice([first, ...others]: Form[]): Form | null {
  if (!first || others.length === 0 || others.some(({ action }) => action.href !== first.action.href)) return null;
  const fieldIn = ({ fields }: Form, name: string): Control | undefined => fields.find((one) => one.name === name);
  const [key, ...more] = first.fields.filter(({ name, preset }) =>
    others.some((form) => fieldIn(form, name)?.preset !== preset),
  );
  if (!key || more.length > 0) return null;
  const forms = [first, ...others];
  const texts = forms.map(({ element }) => linesOf(textOf(element) ? element : (element.parent ?? undefined)));
  // A method's name is followed by its description, which is needed only where two names are alike.
  const hasOwnNames = new Set(texts.map(([name]) => name)).size === forms.length;
  const buttons = forms.flatMap((form, at) => {
    const [field, label] = [fieldIn(form, key.name), hasOwnNames ? texts[at]?.[0] : texts[at]?.join(' ')];
    return field && label ? { ...field, type: 'submit', label, isShown: true } : [];
  });
  return buttons.length > 1 ? { ...first, fields: first.fields.filter((field) => field !== key), buttons } : null;
}
