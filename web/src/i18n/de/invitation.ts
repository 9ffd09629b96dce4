import { catalogue } from '../language.ts';

const german = {
  title: 'Einladung',
  needed: 'Nur mit Einladung',
  why: 'Auf diesem Server können sich nur Eingeladene anmelden. News und Stundenplan sind für alle da.',
  outdated: 'Deine Einladung gilt nicht oder nicht mehr. Bitte um die aktuelle. Was du gespeichert hast, bleibt.',
  fromSafari: 'Hast du den Link schon in Safari geöffnet, kannst du ihn dort in den Einstellungen der App kopieren.',
  field: 'Einladungslink oder -code',
  submit: 'Einladung einlösen',
  wrong: 'Diese Einladung gilt hier nicht. Prüfe sie, oder bitte um die aktuelle.',
  tooMany: 'Es gab zu viele falsche Versuche. Warte 15 Minuten oder wechsle das Netz.',
  accepted: 'Dieses Gerät ist eingeladen',
  takeAlong: 'Die installierte App fragt noch einmal nach der Einladung.',
  copy: 'Einladung kopieren',
};

declare module '../language.ts' {
  interface Catalogues {
    invitation: typeof german;
  }
}
export const invitationText = catalogue('invitation', german);
