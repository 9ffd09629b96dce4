import { catalogue } from '../language.ts';

export const newsText = catalogue('news', {
  empty: {
    title: 'Keine Meldungen',
    advice: 'Die Hochschule hat gerade nichts veröffentlicht. Schau später wieder vorbei.',
  },
  article: 'Meldung',
  original: 'Auf der Website lesen',
  teaserOnly: 'Das ist nur der Anfang. Den ganzen Text findest du auf der Website.',
  loadImage: 'Bild laden',
  imageFailed: 'Bild nicht geladen. Erneut versuchen',
  openImage: 'Bild auf fremder Website öffnen',
  table: 'Tabelle',
});
