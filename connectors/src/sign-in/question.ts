// Turns a provider's form into a question for the student, and their reply into the form's values.
import { groupBy } from '@hftl/shared/collections';
import type { Question, QuestionInput, Reply } from '@hftl/shared/protocol/sign-on';
import type { Element } from 'domhandler';
import { type HtmlPage, linesOf, linksIn, textOf } from '../pages/html.ts';
import { isShown } from '../pages/notices.ts';
import { CONSENT_TEXT, REFUSE_BUTTON, SIDE_BUTTON } from './field-words.ts';
import { type Control, type Form, optionValue, says } from './forms.ts';

export interface Filled {
  entered: Map<Control, string | undefined>;
  button: Control | undefined;
  refuses: boolean;
}

/** One input of the question, and how its answer goes back into the form. */
interface Part {
  input: QuestionInput;
  enter(value: Reply['values'][number] | undefined): [Control, string | undefined][];
}

const MAX_LINES = 400;
const NO_PROMPT = /^(nav|footer|button|select)$/;

const refuses = (button: Control): boolean => says(button, REFUSE_BUTTON);

/** Authenticator apps show "123 456", and the space must go. Any other answer may need its spaces. */
const codeIn = (typed: string): string => (/^[\d\s]+$/.test(typed) ? typed.replace(/\s/g, '') : typed.trim());

/** The button that Enter would press, unless that cancels or leads elsewhere. */
export function mainButton({ buttons }: Form): Control | undefined {
  const going = buttons.filter((one) => !refuses(one));
  return going.find((one) => !says(one, SIDE_BUTTON)) ?? going[0];
}

function toQuestionParts({ $ }: HtmlPage, controls: [Control, ...Control[]]): Part[] {
  const [first] = controls;
  const own = ({ element }: Control): string => element.attribs.value ?? 'on';
  if (first.type === 'checkbox') {
    return controls.map((box) => ({
      input: {
        type: 'tick',
        label: box.label || own(box),
        isRequired: 'required' in box.element.attribs,
        isTicked: box.preset !== undefined,
      },
      enter: (value) => [[box, value === true ? own(box) : undefined]],
    }));
  }
  if (first.type === 'radio') {
    const options = controls.map((radio) => radio.label || own(radio));
    const chosen = controls.findIndex(({ preset }) => preset !== undefined);
    const enter: Part['enter'] = (value) =>
      controls.map((radio, index) => [radio, index === value ? own(radio) : undefined]);
    return [{ input: { type: 'choice', label: '', options, chosen }, enter }];
  }
  if (first.type !== 'select') return [];
  const options = $(first.element).find('option:not([disabled])').toArray().filter(optionValue);
  const chosen = options.findIndex(({ attribs }) => 'selected' in attribs);
  const input: QuestionInput = {
    type: 'choice',
    label: first.label,
    options: options.map((one) => textOf(one)),
    chosen,
  };
  return [{ input, enter: (value) => [[first, options.map(optionValue)[Number(value)]]] }];
}

/** Keycloak lists the tokens as tiles, whose script copies an id into a hidden field. */
function findTokenTiles({ $ }: HtmlPage, form: Form): (Part & { tiles: Element[] }) | undefined {
  const idOf = ({ attribs }: Element): string | undefined => /['"]([^'"]+)['"]\s*\)/.exec(attribs.onclick ?? '')?.[1];
  const tiles = [...$(form.element).find('[onclick]').not('a, button, input')].filter(idOf);
  const field = form.fields.find(({ type, name }) => type === 'hidden' && /^selected/i.test(name));
  if (!field || tiles.length < 2) return undefined;
  const ids = tiles.map(idOf);
  return {
    tiles,
    input: { type: 'choice', label: '', options: tiles.map((tile) => textOf(tile)), chosen: ids.indexOf(field.preset) },
    enter: (value) => [[field, ids[Number(value)]]],
  };
}

export function questionOn(
  page: HtmlPage,
  kind: Question['kind'],
  form: Form,
  code: Control | undefined,
): { question: Question; fill: (reply: Reply) => Filled } {
  const shown = form.fields.filter((field) => field.isShown);
  const parts = [...groupBy(shown, ({ name }) => name).values()].flatMap((same) => toQuestionParts(page, same));
  const tileChoice = findTokenTiles(page, form);
  if (tileChoice) parts.push(tileChoice);
  if (code) parts.push({ input: { type: 'code' }, enter: (value) => [[code, codeIn(String(value))]] });
  const buttons = code || form.buttons.length === 0 ? [mainButton(form)] : form.buttons;

  const labels = new Set(
    parts.flatMap(({ input }) =>
      input.type === 'code' ? [] : [input.label, ...(input.type === 'choice' ? input.options : [])],
    ),
  );
  const isBoilerplate = (element: Element): boolean =>
    NO_PROMPT.test(element.name) ||
    /footer/i.test(element.attribs.id ?? '') ||
    !isShown(element) ||
    Boolean(tileChoice?.tiles.includes(element)) ||
    element.attribs.role === 'button';
  const lines = linesOf(
    page.$('body')[0],
    (element) => isBoilerplate(element) || (element.name === 'label' && labels.has(textOf(element))),
  );
  const links = linksIn(page)
    .map(({ url, element }) => ({ label: textOf(element), url: url.href }))
    .filter(({ label }) => kind === 'consent' && CONSENT_TEXT.matches(label));
  return {
    question: {
      kind,
      host: new URL(page.url).host,
      lines: lines.length > MAX_LINES ? [...lines.slice(0, MAX_LINES), '…'] : lines,
      links,
      inputs: parts.map(({ input }) => input),
      buttons: buttons.map((button) => ({
        label: code || !button ? '' : button.label || button.preset || '',
        refuses: Boolean(button && refuses(button)),
      })),
    },
    fill: ({ values, button: index }) => {
      const button = buttons[index];
      const entered = new Map(parts.flatMap((part, at) => part.enter(values[at])));
      return { entered, button, refuses: Boolean(button && refuses(button)) };
    },
  };
}
