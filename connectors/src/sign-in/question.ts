// Turns a provider's form into a question for the student, and their reply into the form's values.
import { groupBy } from '@hftl/shared/collections';
import type { Question, QuestionInput, Reply } from '@hftl/shared/protocol/sign-on';
import type { Element } from 'domhandler';
import { type HtmlPage, linesOf, linksIn, textOf } from '../pages/html.ts';
import { isShown } from '../pages/notices.ts';
import { ACCEPT_BUTTON, CONSENT_TEXT, REFUSE_BUTTON, REMEMBER, SIDE_BUTTON } from './field-words.ts';
import { type Control, type Form, hasField, optionValue, says } from './forms.ts';
import { CONSENT_FIELDS, METHOD_FIELDS, UNSEEN_MARKS } from './provider-markup.ts';
import { clickedValue } from './scripted-forms.ts';
import { withoutRemembering } from './ticks.ts';

export interface Filled {
  entered: Map<Control, string | undefined>;
  button: Control | undefined;
  refuses: boolean;
  /** The student has asked the provider to remember this device. */
  remembersDevice: boolean;
}

/** One input of the question, and how its answer goes back into the form. */
interface Part {
  input: QuestionInput;
  enter(value: Reply['values'][number] | undefined): [Control, string | undefined][];
}

const MAX_LINES = 400;
const NO_PROMPT = /^(nav|footer|button|select)$/;

const refuses = (button: Control): boolean => says(button, REFUSE_BUTTON);

const isAboutDevice = ({ name, label }: Control): boolean =>
  (REMEMBER.meaningOf(label) ?? REMEMBER.meaningOf(name)) === 'device';

/** Authenticator apps show "123 456", and the space must go. Any other answer may need its spaces. */
const codeIn = (typed: string, { boxNames }: Control): string =>
  boxNames || /^[\d\s]+$/.test(typed) ? typed.replace(/\s/g, '') : typed.trim();

/** The button that Enter would press, unless that cancels, leads elsewhere, or has the student remembered. */
export function mainButton({ buttons }: Form): Control | undefined {
  const going = buttons.filter((one) => !refuses(one));
  return going.find((one) => !says(one, SIDE_BUTTON) && !says(one, REMEMBER)) ?? going[0];
}

function toQuestionParts({ $ }: HtmlPage, controls: [Control, ...Control[]], unticked: Filled['entered']): Part[] {
  const [first] = controls;
  const own = ({ element }: Control): string => element.attribs.value ?? 'on';
  if (first.type === 'checkbox') {
    return controls.map((box) => ({
      input: {
        type: 'tick',
        label: box.label || own(box),
        isRequired: 'required' in box.element.attribs,
        isTicked: box.preset !== undefined && !unticked.has(box),
        remembersDevice: isAboutDevice(box),
      },
      enter: (value) => [[box, value === true ? own(box) : undefined]],
    }));
  }
  if (first.type === 'radio') {
    const options = controls.map((radio) => radio.label || own(radio));
    const chosen = controls.findIndex((radio) => radio.preset !== undefined && !says(radio, REMEMBER));
    const enter: Part['enter'] = (value) =>
      controls.map((radio, index) => [radio, index === value ? own(radio) : undefined]);
    return [{ input: { type: 'choice', label: '', options, chosen }, enter }];
  }
  if (first.type !== 'select') return [];
  const options = $(first.element).find('option:not([disabled])').toArray().filter(optionValue);
  const chosen = options.findIndex(
    (one) => 'selected' in one.attribs && !says(first, REMEMBER) && !REMEMBER.matches(textOf(one)),
  );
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
  const tiles = [...$(form.element).find('[onclick]').not('a, button, input')].filter(clickedValue);
  const field = form.fields.find(({ type, name }) => type === 'hidden' && /^selected/i.test(name));
  if (!field || tiles.length < 2) return undefined;
  const ids = tiles.map(clickedValue);
  return {
    tiles,
    input: { type: 'choice', label: '', options: tiles.map((tile) => textOf(tile)), chosen: ids.indexOf(field.preset) },
    enter: (value) => [[field, ids[Number(value)]]],
  };
}

/** Around a field for a code, other forms and links that stand alone lead where the app cannot follow. */
function sideWaysOn({ $ }: HtmlPage, form: Form): Element[] {
  const links = [...groupBy($('a'), ({ parent }) => parent ?? undefined)].flatMap(([parent, siblings]) => {
    const around = textOf(parent);
    return siblings.filter((link) => textOf(link) === around || link.attribs.onclick);
  });
  return [...links, ...$('form').not(form.element)];
}

/** The words of a list of methods, which the question's buttons repeat. */
function methodListOn({ $ }: HtmlPage, { element, buttons }: Form): Element[] {
  if (!buttons.some(({ name }) => METHOD_FIELDS.test(name))) return [];
  return [...$('li:has(form)'), ...$(element).find('[onclick]')];
}

export function questionOn(
  page: HtmlPage,
  kind: Question['kind'],
  form: Form,
  code: Control | undefined,
): { question: Question; fill: (reply: Reply) => Filled } {
  const shown = form.fields.filter((field) => field.isShown);
  const unticked = withoutRemembering(form);
  const parts = [...groupBy(shown, ({ name }) => name).values()].flatMap((same) =>
    toQuestionParts(page, same, unticked),
  );
  const tileChoice = findTokenTiles(page, form);
  if (tileChoice) parts.push(tileChoice);
  if (code) {
    const input: QuestionInput = { type: 'code', length: code.boxNames?.length };
    // An offer to remember the device follows the code, so that the code stays next to its prompt.
    const offer = parts.findIndex((part) => part.input.type === 'tick' && part.input.remembersDevice);
    parts.splice(offer < 0 ? parts.length : offer, 0, {
      input,
      enter: (value) => [[code, codeIn(String(value), code)]],
    });
  }
  const buttons = code || form.buttons.length === 0 ? [mainButton(form)] : form.buttons;

  const labels = new Set(
    parts.flatMap(({ input }) =>
      input.type === 'code' ? [] : [input.label, ...(input.type === 'choice' ? input.options : [])],
    ),
  );
  const leftOut = new Set([
    ...page.$(UNSEEN_MARKS),
    ...(tileChoice?.tiles ?? []),
    ...(code ? sideWaysOn(page, form) : methodListOn(page, form)),
  ]);
  const isBoilerplate = (element: Element): boolean =>
    NO_PROMPT.test(element.name) ||
    /footer/i.test(element.attribs.id ?? '') ||
    !isShown(element) ||
    leftOut.has(element) ||
    element.attribs.role === 'button';
  const lines = linesOf(
    page.$('body')[0],
    (element) => isBoilerplate(element) || (element.name === 'label' && labels.has(textOf(element))),
  );
  // The prompt may stand only in the field itself, as its placeholder.
  if (code?.label && !lines.some((line) => line.includes(code.label))) lines.push(code.label);
  // Where the page only offers to remember the device, "no" is an answer like "yes", and the sign-on goes on.
  const isDeviceOffer =
    parts.length === 0 &&
    !hasField(form, CONSENT_FIELDS) &&
    (buttons.some((button) => button && isAboutDevice(button)) ||
      lines.some((line) => line.endsWith('?') && REMEMBER.meaningOf(line) === 'device'));
  const endsSignOn = (button: Control | undefined): boolean => Boolean(button && refuses(button) && !isDeviceOffer);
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
        refuses: endsSignOn(button),
      })),
    },
    fill: ({ values, button: index }) => {
      const button = buttons[index];
      const entered = new Map([...unticked, ...parts.flatMap((part, at) => part.enter(values[at]))]);
      const isTicked = [...entered].some(
        ([field, value]) => /checkbox|radio/.test(field.type) && value && isAboutDevice(field) && !refuses(field),
      );
      const saysYes =
        isDeviceOffer && button && (says(button, ACCEPT_BUTTON) || REMEMBER.matches(button.label)) && !refuses(button);
      return { entered, button, refuses: endsSignOn(button), remembersDevice: isTicked || Boolean(saysYes) };
    },
  };
}
