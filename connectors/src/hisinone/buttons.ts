// HISinOne has buttons in place of links. These functions send what a browser would send for a click.
import type { Element } from 'domhandler';
import { type HtmlPage, webUrl } from '../pages/html.ts';
import type { PortalSession } from '../sign-in/portal-session.ts';

function formAround(page: HtmlPage, button: Element): { url: string; form: URLSearchParams } {
  const form = page.$(button).closest('form');
  const fields = [...form.find('input[type=hidden][name]'), button].map(({ attribs }): [string, string] => [
    attribs.name ?? attribs.id ?? '',
    attribs.value ?? '',
  ]);
  return { url: webUrl(form.attr('action'), page.base)?.href ?? page.url, form: new URLSearchParams(fields) };
}

/** Submits the form with its hidden fields and this one button, which gives a whole page again. */
export function press(session: PortalSession, page: HtmlPage, button: Element): Promise<HtmlPage> {
  const { url, form } = formAround(page, button);
  return session.open(url, { form });
}

/** Presses the button by Ajax, as the page's script does. The answer holds only the parts named in `render`. */
export function pressForParts(
  session: PortalSession,
  page: HtmlPage,
  button: Element,
  render: string,
): Promise<HtmlPage> {
  const { url, form } = formAround(page, button);
  const id = button.attribs.id ?? button.attribs.name ?? '';
  const ajax = {
    'partial.ajax': 'true',
    source: id,
    'partial.execute': id,
    'partial.render': render,
    'behavior.event': 'action',
    'partial.event': 'click',
  };
  for (const [name, value] of Object.entries(ajax)) form.set(`javax.faces.${name}`, value);
  return session.open(url, { form, headers: { 'faces-request': 'partial/ajax' } });
}
