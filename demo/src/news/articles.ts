// The invented articles of the demo's news.
import { html, type Markup } from '../markup.ts';

export interface DemoArticle {
  slug: string;
  title: string;
  teaser: string;
  daysAgo: number;
  body: Markup;
}

export const PICTURE_PATH = '/fileadmin/funkwellen.png';

const article = (slug: string, daysAgo: number, title: string, teaser: string, body: Markup): DemoArticle => ({
  slug,
  daysAgo,
  title,
  teaser,
  body,
});

export const ARTICLES: readonly DemoArticle[] = [
  article(
    'funklabor',
    0,
    'Neues Funklabor eröffnet',
    'Ein eigenes 5G-Campusnetz, zwölf Messplätze und offene Abende für eure Projekte: Das Labor in Haus B ist fertig.',
    html`<p><img src="${PICTURE_PATH}" alt="Grafik: Funkwellen"></p><p>Nach einem Jahr Umbau steht das Funklabor allen Studiengängen offen. Die Praktika in Mobilkommunikation und Übertragungstechnik ziehen ab sofort dorthin um.</p>
<h3>Das erwartet euch</h3><ul><li>zwölf Messplätze mit Software Defined Radio</li><li>ein abgeschirmter Raum für Antennenmessungen</li><li>ein eigenes 5G-Netz zum Ausprobieren</li></ul>
<p>Jeden Mittwoch ab 17 Uhr ist <strong>offenes Labor</strong>. Anmeldung per Mail an <a href="mailto:labor@campus.example">labor@campus.example</a>.</p>`,
  ),
  article(
    'pruefungsanmeldung',
    1,
    'Prüfungsanmeldung läuft noch zwei Wochen',
    'Wer in diesem Semester Klausuren schreiben möchte, meldet sich jetzt im Prüfungsportal an.',
    html`<p>Die Anmeldung gilt auch für Wiederholungsprüfungen. Ein Rücktritt ist bis sieben Tage vor dem Termin ohne Angabe von Gründen möglich.</p><p>Bei Krankheit reicht ihr das Attest innerhalb von drei Werktagen beim Prüfungsamt ein.</p>`,
  ),
  article(
    'bibliothek',
    3,
    'Bibliothek in der Prüfungszeit länger geöffnet',
    'Lesesaal und Gruppenräume stehen bis 23 Uhr offen, auch am Wochenende.',
    html`<p>Gruppenräume lassen sich bis zu drei Tage im Voraus buchen.</p><table><tr><th>Tag</th><th>Geöffnet</th></tr><tr><td>Montag bis Freitag</td><td>8 bis 23 Uhr</td></tr><tr><td>Samstag und Sonntag</td><td>10 bis 23 Uhr</td></tr></table>`,
  ),
  article(
    'hackathon',
    6,
    'Hackathon: 24 Stunden für ein besseres Netz',
    'Teams aus allen Semestern bauen Prototypen rund um offene Daten. Für Essen ist gesorgt.',
    html`<p>Vorkenntnisse braucht ihr nicht. Teams finden sich am ersten Abend, Tutorinnen und Tutoren helfen bei der Technik.</p>`,
  ),
  article(
    'rueckmeldung',
    10,
    'Rückmeldung zum nächsten Semester',
    'Bitte überweist den Semesterbeitrag rechtzeitig, damit das Semesterticket weiter gilt.',
    html`<p>Gebt als Verwendungszweck eure Matrikelnummer an. Die Bescheinigung steht wenige Tage nach dem Zahlungseingang im Portal.</p>`,
  ),
  article(
    'ausland',
    15,
    'Ein Semester im Ausland: Infoabend',
    'Studierende berichten aus Tampere, Porto und Brünn und beantworten Fragen zu Förderung und Anerkennung.',
    html`<p>Das International Office erklärt Fristen und Auswahlverfahren. Der Abend findet im Hörsaal statt und wird übertragen.</p>`,
  ),
  article(
    'wlan',
    21,
    'Neues Zertifikat für das Campus-WLAN',
    'Auf manchen Geräten muss das WLAN-Profil einmal neu eingerichtet werden.',
    html`<p>Löscht das alte Profil und folgt der Anleitung des Rechenzentrums. Der Helpdesk in Haus A hilft täglich von 9 bis 15 Uhr.</p>`,
  ),
  article(
    'wahlen',
    30,
    'Studierendenrat gewählt',
    'Die Wahlbeteiligung lag bei 41 Prozent. Die erste Sitzung ist öffentlich.',
    html`<p>Auf der Tagesordnung stehen der Haushalt, das Sommerfest und längere Öffnungszeiten der Mensa.</p>`,
  ),
];
