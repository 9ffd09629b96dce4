// We run none of a provider's scripts. So this file changes a form in the way that the known scripts would.
import { groupBy } from '@hftl/shared/collections';
import type { Element } from 'domhandler';
import { type HtmlPage, textOf } from '../pages/html.ts';
import { isShown } from '../pages/notices.ts';
import { CODE_FIELD } from './field-words.ts';
import { type Control, type Form, formsOn, hasField, presetIn, typedIn } from './forms.ts';
import * as markup from './provider-markup.ts';

type Script = (form: Form, page: HtmlPage) => Form;

const FEWEST_BOXES = 4;

const withValue = (form: Form, name: string, preset: string): Form => ({
  ...form,
  fields: form.fields.map((field) => (field.name === name ? { ...field, preset } : field)),
});

/** CAS refuses a code without the id of the device. The id has up to 19 digits, more than a number can hold. */
const fillAccountId: Script = (form, { $ }) => {
  if (!hasField(form, /^accountId$/)) return form;
  const id = /\baccountId\s*=\s*["']?(-?\d+)/.exec($('script').text())?.[1];
  return id ? withValue(form, 'accountId', id) : form;
};

/** CAS's "Skip" button changes the hidden `_eventId` by script. Without that, it would register the device. */
const moveEventToButtons: Script = (form) => {
  const field = form.fields.find(({ name }) => name === '_eventId');
  const eventOf = ({ element }: Control): string | undefined =>
    /eventId\W+val(?:ue)?\W+(\w+)/.exec(element.attribs.onclick ?? '')?.[1];
  if (!field || !form.buttons.some(eventOf)) return form;
  const buttons = form.buttons.map((one) => ({ ...one, name: field.name, preset: eventOf(one) ?? field.preset }));
  return { ...form, fields: form.fields.filter((one) => one !== field), buttons };
};

/**
 * privacyIDEA checks a typed code only in its mode "otp". In its mode "push", a script sends the form until the login is
 * approved, and hides the field for a code. The buttons that the page shows lead elsewhere.
 */
const followPrivacyIdeaMode: Script = (form) => {
  if (!hasField(form, markup.PRIVACYIDEA_FIELD)) return form;
  const typed = typedIn(form);
  if (presetIn(form, 'mode') !== 'push' || typed.length > 1)
    return typed.length > 0 ? withValue(form, 'mode', 'otp') : form;
  return {
    ...form,
    fields: form.fields.map((field) => (typed.includes(field) ? { ...field, isShown: false } : field)),
    buttons: [
      { element: form.element, type: 'submit', name: '_eventId_proceed', label: '', preset: '', isShown: true },
    ],
  };
};

/** Makes one field of a code that has a box for each character. A script may join the boxes in a hidden field. */
const joinCodeBoxes: Script = (form, { $ }) => {
  const candidates = [...$(form.element).find('input')].filter((input) => {
    const { type = 'text', name = '', maxlength } = input.attribs;
    return /^(text|tel|number|password)$/i.test(type) && isShown(input) && (maxlength === '1' || /\d]?$/.test(name));
  });
  // A numbered field with a name of its own, such as `password1`, is no box.
  const stemOf = ({ attribs }: Element): string | undefined => attribs.name?.replace(/\d/g, '');
  const byStem = groupBy(candidates, stemOf);
  const boxes = candidates.filter((box) => box.attribs.maxlength === '1' || byStem.get(stemOf(box))?.length !== 1);
  // The first box may take more, so that a whole code can be pasted into it.
  const [first, ...others] = boxes;
  if (!first || boxes.length < FEWEST_BOXES || others.some(({ attribs }) => Number(attribs.maxlength) > 1)) return form;
  const joined = form.fields.find(({ isShown: shown, name, preset }) => !shown && !preset && CODE_FIELD.matches(name));
  const code: Control = {
    element: first,
    type: 'text',
    name: joined?.name ?? '',
    label: '',
    preset: '',
    isShown: true,
    boxNames: boxes.map(({ attribs }) => attribs.name ?? ''),
  };
  const replaced = new Set([...boxes, joined?.element]);
  return { ...form, fields: [...form.fields.filter(({ element }) => !replaced.has(element)), code] };
};

/** The last argument in `onclick="choose('sms')"`. */
export const clickedValue = ({ attribs }: Element): string | undefined =>
  /['"]([^'"]{1,200})['"]\s*\)/.exec(attribs.onclick ?? '')?.[1];

/** ADFS and older Keycloaks list the methods as links, whose script copies an id into a hidden field. */
const linksAsButtons: Script = (form, { $ }) => {
  const field = form.fields.find(({ name, preset }) => markup.METHOD_FIELDS.test(name) && !preset);
  if (!field) return form;
  const buttons = [...$(form.element).find('[onclick]')].flatMap((element): Control | [] => {
    const [preset, label] = [clickedValue(element) ?? element.attribs.id, textOf(element)];
    return preset && label && isShown(element)
      ? { element, type: 'submit', name: field.name, label, preset, isShown: true }
      : [];
  });
  return buttons.length > 0 ? { ...form, fields: form.fields.filter((one) => one !== field), buttons } : form;
};

const SCRIPTS = [fillAccountId, moveEventToButtons, followPrivacyIdeaMode, joinCodeBoxes, linksAsButtons];

export function scriptedFormsOn(page: HtmlPage): Form[] {
  return formsOn(page).map((found) => SCRIPTS.reduce((form, script) => script(form, page), found));
}
