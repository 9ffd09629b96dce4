import { test } from 'vitest';
import { phone, startPhone } from './phone.ts';
import { css, see, seeNone } from './screen.ts';

test('over plain HTTP the app says why it takes no password, and asks for none', async () => {
  await startPhone();
  phone.globals = { isSecureContext: false, caches: undefined };
  await phone.open('/noten');
  await see(css('main'), 'Andere im Netz könnten dein Passwort mitlesen');
  await seeNone(css('input'));
});
