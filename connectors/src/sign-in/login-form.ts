// Fills in a portal's own login form.
import type { Credentials } from '@hftl/shared/protocol/grade-check';
import type { HtmlPage } from '../pages/html.ts';
import { USER_FIELD } from './field-words.ts';
import { type Control, formsOn, submissionOf } from './forms.ts';

export interface FilledForm {
  action: string;
  fields: URLSearchParams;
}

const isPassword = ({ type }: Control): boolean => type === 'password';

/** The form may be hidden until a script shows it. Null where the page has none. */
export function fillLoginForm(page: HtmlPage, { username, password }: Credentials): FilledForm | null {
  const form = formsOn(page).find(
    ({ element, fields }) => fields.some(isPassword) && !element.attribs.id?.includes('sessionTimeout'),
  );
  const textFields = form?.fields.filter(({ type }) => type === 'text' || type === 'email') ?? [];
  // QIS calls its two fields `asdf` and `fdsa`.
  const userField = textFields.find(({ name }) => name === 'asdf' || USER_FIELD.matches(name)) ?? textFields[0];
  const passwordField = form?.fields.find(isPassword);
  if (!form || !userField || !passwordField) return null;

  const entered = new Map([
    [userField, username],
    [passwordField, password],
  ]);
  for (const field of form.fields) {
    const { required, value = 'on' } = field.element.attribs;
    if (required !== undefined && /^(checkbox|radio)$/.test(field.type)) entered.set(field, value);
  }
  // Whatever the form says, a password never goes into an address.
  const { url, form: fields = new URLSearchParams() } = submissionOf(
    { ...form, isPost: true },
    entered,
    form.firstSubmit,
  );
  return { action: url, fields };
}
