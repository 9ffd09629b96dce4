import { catalogue } from '../language.ts';

const german = {
  locale: 'de-DE',
  result: { new: 'Neues Ergebnis', changed: 'Ergebnis geändert' },
  results: (added: number, changed: number): string =>
    [
      added && `${added} ${added === 1 ? 'neues Ergebnis' : 'neue Ergebnisse'}`,
      changed && `${changed} ${changed === 1 ? 'geändertes Ergebnis' : 'geänderte Ergebnisse'}`,
    ]
      .filter(Boolean)
      .join(', '),
  changedMark: ' (geändert)',
  outcomes: { passed: 'bestanden', failed: 'nicht bestanden', marked: 'bewertet' },
  deadline: (day: string): string => `Rücktritt nur noch bis ${day}`,
  exam: (day: string): string => `Prüfung am ${day}`,
  examDiffers: 'anders als von dir eingetragen',
  planChanged: 'Dein Stundenplan hat sich geändert',
  quote: (words: string): string => `„${words}“`,
  planChanges: {
    moved: 'Verschoben',
    room: 'Anderer Raum',
    cancelled: 'Fällt aus',
    unclear: 'Geändert',
    new: 'Neu',
    published: 'Neuer Stundenplan',
  },
  dayChanges: {
    moved: 'Tag vor Ort verschoben',
    dropped: 'Tag vor Ort fällt aus',
    online: 'Online statt vor Ort',
    added: 'Neuer Tag vor Ort',
  },
  blockChanges: {
    moved: 'Block verschoben',
    dropped: 'Tage vor Ort fallen aus',
    online: 'Online statt vor Ort',
    added: 'Neue Tage vor Ort',
  },
  published: (year: number, winter: boolean): string =>
    `Der Plan fürs ${winter ? `Wintersemester ${year}/${String(year + 1).slice(2)}` : `Sommersemester ${year}`} ist da`,
  moreDates: (count: number): string => (count === 1 ? 'und 1 weiterer Termin' : `und ${count} weitere Termine`),
  alsoOn: (days: string): string => `und am ${days}`,
  moreDays: (count: number): string => (count === 1 ? 'und 1 weiterer Tag' : `und ${count} weitere Tage`),
  dayRange: (from: string, to: string): string => {
    const [day, month] = [(one: string) => `${Number(one.slice(8))}.`, (one: string) => `${Number(one.slice(5, 7))}.`];
    return `${day(from)}${month(from) === month(to) ? '' : month(from)}–${day(to)}${month(to)}`;
  },
  online: 'online',
  noRoom: 'ohne Raum',
  news: (count: number): string => (count === 1 ? 'Neue Meldung' : `${count} neue Meldungen`),
  mayBeWaiting: { title: 'Vielleicht ist ein Ergebnis da', body: 'Öffne die App, um nachzusehen.' },
  test: { title: 'Testnachricht', body: 'So meldet sich die App bei dir.' },
  refusals: {
    'login-rejected': {
      title: 'Anmeldung abgelehnt',
      body: 'Die App sieht erst wieder nach Noten, wenn du dein Passwort eingibst.',
    },
    'account-blocked': {
      title: 'Hochschulkonto gesperrt',
      body: 'Die App sieht erst wieder nach Noten, wenn du dich neu anmeldest.',
    },
  },
  unconfirmed: {
    title: 'Anmeldung nicht bestätigt',
    body: 'Damit dein Konto nicht gesperrt wird, sieht die App erst wieder nach Noten, wenn du es dort erneut versuchst.',
  },
  statuses: {
    nothing: { title: 'Nichts Neues', body: 'Die App hat gerade nachgesehen.' },
    checking: { title: 'Die App sieht nach …', body: 'Bleibt das stehen, öffne die App.' },
    failed: { title: 'Nachsehen hat nicht geklappt', body: 'Die App versucht es später wieder.' },
    partial: { title: 'Nicht alles geprüft', body: 'Ein Teil war bei der Hochschule nicht abrufbar.' },
    locked: { title: 'Noten nicht geprüft', body: 'Mit deinem gewählten Schutz geht das nur in der geöffneten App.' },
    'calendar-waits': {
      title: 'Eigener Kalender nicht geprüft',
      body: 'Öffne den Stundenplan. Die App ruft ihn dann ab, oder sagt dir, was dafür fehlt.',
    },
    'calendars-locked': {
      title: 'Eigene Kalender nicht geprüft',
      body: 'Mit Sperre geht das nur in der entsperrten App.',
    },
    paused: { title: 'Noten nicht geprüft', body: 'Gib dein Passwort in der App ein.' },
    unconfirmed: { title: 'Noten nicht geprüft', body: 'Tippe in der App auf „Erneut versuchen“.' },
    'code-needed': {
      title: 'Vielleicht ist ein Ergebnis da',
      body: 'Öffne die App und gib deinen Code ein, um nachzusehen.',
    },
    'app-needed': {
      title: 'Noten nicht geprüft',
      body: 'Öffne die App einmal. Danach sieht sie wieder von selbst nach.',
    },
    'consent-needed': {
      title: 'Noten nicht geprüft',
      body: 'Das Portal hat eine neue Adresse oder ein neues Zertifikat. Entscheide in der App, ob du dem vertraust.',
    },
    'invitation-needed': { title: 'Noten nicht geprüft', body: 'Der Server verlangt eine neue Einladung.' },
    'portal-closed': { title: 'Das Notenportal ist geschlossen', body: 'Deine gespeicherten Noten bleiben lesbar.' },
    'signed-out': { title: 'Nicht angemeldet', body: 'Melde dich an, damit die App nach Noten sehen kann.' },
  },
};

declare module '../language.ts' {
  interface Catalogues {
    notices: typeof german;
  }
}
export const noticeText = catalogue('notices', german);

export type NoticeText = typeof noticeText;
