import { AppError } from '@hftl/shared/protocol/errors';
import type { Element } from 'domhandler';
import type { HtmlPage } from '../pages/html.ts';
import { noticesOn } from '../pages/notices.ts';

/** Says that the page broke, wherever it stands. */
const BROKE =
  /\bjava\.\w+\.|[a-z]Exception\b|\bORA-\d|(datenbank|system|server|verbindungs|sql)-?fehler|fehler (ist )?aufgetreten|fehler (beim|bei der) (lesen|laden|abruf|abfrage|zugriff|verarbeitung)|konnten? (leider )?nicht (vollständig )?(geladen|gelesen|ermittelt|abgerufen|angezeigt)|an error (has )?occurred|could not be (loaded|read|retrieved)/i;
/** Says so only where there are no rows: beside rows it may be about anything. */
const TROUBLE =
  /fehler\b|\berror\b|exception|störung|nicht (verfügbar|erreichbar|möglich)|gesperrt|wartung|später (erneut|noch|wieder)/i;

/** QIS prints its errors into the page that it was writing, with status 200 and the list's header above them. */
export function showsListError(page: HtmlPage, hasRows: boolean): boolean {
  // A course can be called "Datenbankfehler".
  const isData = (element: Element): boolean =>
    element.name === 'a' ||
    (element.name === 'tr' && page.$(element).children('td').length > 2 && page.$(element).find('table').length === 0);
  return noticesOn(page, isData).some((notice) => BROKE.test(notice) || (!hasRows && TROUBLE.test(notice)));
}

export function requireNoListError<Row>(page: HtmlPage, rows: Row[], wanted: string): Row[] {
  if (!showsListError(page, rows.length > 0)) return rows;
  throw new AppError('page-not-understood', `The campus shows an error text in ${wanted}.`);
}
