import { catalogue } from '../language.ts';

const german = {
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
};

declare module '../language.ts' {
  interface Catalogues {
    news: typeof german;
  }
}
export const newsText = catalogue('news', german);
