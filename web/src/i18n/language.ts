// A catalogue holds the texts of one part of the app. German is built in; English is one more file, loaded at the start.
import type { Settings } from '../storage/settings.ts';

/**
 * Each file in `de/` adds its catalogue's name and type here, with `declare module`. The type checker then refuses a name
 * that is used twice, and an English catalogue that is missing or stands under another's name.
 */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be extended from other files.
export interface Catalogues {}

const loadedBeforeEnglish: Partial<Catalogues> = {};
let english: Catalogues | undefined;

/** Returns the catalogue in the student's language. */
export function catalogue<Name extends keyof Catalogues>(name: Name, german: Catalogues[Name]): Catalogues[Name] {
  if (english) return english[name];
  loadedBeforeEnglish[name] = german;
  return german;
}

/** Only the start page's code is loaded by now, so only its catalogues have to be overwritten. */
export function switchToEnglish(texts: Catalogues): void {
  english = texts;
  for (const [name, german] of Object.entries(loadedBeforeEnglish))
    Object.assign(german, texts[name as keyof Catalogues]);
}

export function languageOf({ language }: Settings): 'de' | 'en' {
  return language ?? (navigator.languages.find((tag) => /^(de|en)\b/.test(tag))?.startsWith('de') ? 'de' : 'en');
}
