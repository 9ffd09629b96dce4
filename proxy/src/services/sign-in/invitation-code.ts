// The code of `serve --invite`: how one is made, and what counts as the same code.
import { randomInt } from 'node:crypto';
import querystring from 'node:querystring';

/** Without vowels no word can arise, and without 0, 1 and l nothing is misread. Sixteen of these hold 76 bits. */
const ALPHABET = 'bcdfghjkmnpqrstvwxz23456789';
const MADE_CODE = new RegExp(`^[${ALPHABET}]{16}$`);

/** Such as `k7mq-x2bd-9rtw-hc4n`. */
export function makeInvitationCode(): string {
  const group = (): string => Array.from({ length: 4 }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');
  return Array.from({ length: 4 }, group).join('-');
}

/** A student may paste the link out of a sentence or type the code, so case, spaces and punctuation do not matter. */
export function normaliseCode(codeOrLink: string): string {
  const inLink = /#invite=(\S*)/.exec(codeOrLink)?.[1];
  const code = inLink === undefined ? codeOrLink : querystring.unescape(inLink);
  return code
    .normalize()
    .toLowerCase()
    .replace(/[\s\p{Dash}.,()]/gu, '');
}

/**
 * Mails and messengers put marks behind a link, as in `„…#invite=CODE“!`. A code may itself end in such marks, so this
 * takes away only those beyond its length. Both texts are normalised.
 */
export function withoutTrailingMarks(given: string, code: string): string {
  return /[\p{L}\p{N}]/u.test(given.slice(code.length)) ? given : given.slice(0, code.length);
}

/** True for a code like those of `makeInvitationCode`. Any other may be a word that somebody can guess. */
export function isUnguessable(code: string): boolean {
  const characters = normaliseCode(code);
  return MADE_CODE.test(characters) && new Set(characters).size >= 6;
}
