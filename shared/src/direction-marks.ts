/**
 * A direction mark is invisible and can reverse the rest of its line: "Raum 12" then reads "21 muaR". Arabic and Hebrew
 * letters run from right to left without one. Call this where text is shown or written out, and not where it is
 * stored, because keys are made from the stored text.
 */
export function withoutDirectionMarks(text: string): string {
  return text.replace(/\p{Bidi_Control}/gu, '');
}
