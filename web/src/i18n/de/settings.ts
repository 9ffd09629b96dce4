export const settingsText = {
  campus: 'Hochschule',
  changeCampus: 'Hochschule wechseln',
  demoNote: 'Alle Daten dieser Hochschule sind erfunden.',
  appearance: 'Darstellung',
  themes: { system: 'System', light: 'Hell', dark: 'Dunkel' },
  app: 'App',
  erase: 'Alle Daten löschen',
  eraseSummary: 'Zugangsdaten, Noten, Stundenplan und Einstellungen',
  eraseQuestion:
    'Alles, was die App auf diesem Gerät gespeichert hat, wird gelöscht. Bei der Hochschule ändert sich nichts.',
  eraseConfirm: 'Löschen',
  about: 'Freie Software unter der MIT-Lizenz. Ohne Werbung und ohne Tracking.',
};
