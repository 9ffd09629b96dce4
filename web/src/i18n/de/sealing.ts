import { catalogue } from '../language.ts';

const german = {
  way: 'Anmeldeweg',
  ways: { sealed: 'Versiegelt', proxy: 'Über den Server' },
  sealedMeans: 'Nur dieses Gerät und die Hochschule sehen Passwort und Noten.',
  proxyMeans: (operator: string): string =>
    `Passwort und Noten gehen über den Server dieser App. Sein Betreiber (${operator}) kann sie dabei sehen; gespeichert werden sie dort nicht.`,
  costs: {
    sealed: 'Das kostet einmal 0,7 MB und je Abruf so viel wie ein Besuch im Portal.',
    proxy: 'Ein Abruf kostet meist unter 1 kB.',
  },
  downloading: 'Die Versiegelung wird einmalig geladen …',
  chooseWay: 'Anmeldeweg wählen',
  newHost: (host: string): string => `Neue Adresse: ${host}`,
  newCertificate: (fingerprint: string): string => `Neues Zertifikat (SHA-256): ${fingerprint}`,
  trust: 'Vertrauen',
  signOn: {
    goesTo: (host: string): string => `Du meldest dich über ${host} an.`,
    titles: { code: 'Zweiter Faktor', consent: 'Deine Zustimmung' },
    asks: (host: string): string => `${host} fragt:`,
    code: 'Code',
    codeLength: (length: number): string => `Der Code hat ${length} Zeichen.`,
    remembering: 'Dann kann die App länger im Hintergrund nachsehen, sofern sie dein Passwort speichert.',
    choice: 'Auswahl',
    confirm: 'Bestätigen',
    again: 'Jetzt nachsehen',
    sessionRemains: {
      title: 'Die Sitzung bei der Hochschule ließ sich nicht beenden',
      advice: 'Auf diesem Gerät ist sie gelöscht. Bei der Hochschule läuft sie von selbst ab.',
    },
  },
};

declare module '../language.ts' {
  interface Catalogues {
    sealing: typeof german;
  }
}
export const sealingText = catalogue('sealing', german);
