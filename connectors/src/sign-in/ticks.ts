// Only the student decides to be remembered, and a provider may word that offer in any way. So a box that the provider
// has ticked keeps its tick only where something shows that it is no such offer.
import { groupBy } from '@hftl/shared/collections';
import { AGREEMENT_TICK, CONSENT_TEXT, FORGET_TICK, REMEMBER } from './field-words.ts';
import { type Control, type Form, says, typedIn } from './forms.ts';
import { CONSENT_FIELDS, RELEASE_FIELDS, TOKEN_BOXES } from './provider-markup.ts';

const isBox = ({ type }: Control): boolean => type === 'checkbox';

export const asksToAgree = (box: Control): boolean =>
  isBox(box) && ('required' in box.element.attribs || AGREEMENT_TICK.matches(box.label));

function mayOfferToRemember(box: Control, form: Form, isInList: boolean): boolean {
  if (says(box, REMEMBER)) return true;
  const isConsent =
    asksToAgree(box) ||
    CONSENT_TEXT.matches(box.label) ||
    [CONSENT_FIELDS, RELEASE_FIELDS].some((names) => names.test(box.name));
  const picksToken = TOKEN_BOXES.test(box.name) && typedIn(form).length === 0;
  // A style sheet may hide a box and draw its label instead. A box without either is a hidden field.
  const isHiddenField = !box.isShown && !box.label;
  return !(isConsent || isInList || picksToken || isHiddenField || says(box, FORGET_TICK));
}

/** Takes the tick away from each box that may have the student remembered. */
export function withoutRemembering(form: Form): Map<Control, string | undefined> {
  // Several boxes under one name are a list, such as that of the attributes to release.
  const offers = [...groupBy(form.fields.filter(isBox), ({ name }) => name).values()].flatMap((boxes) =>
    boxes.filter((box) => mayOfferToRemember(box, form, boxes.length > 1)),
  );
  return new Map(offers.map((box) => [box, undefined]));
}
