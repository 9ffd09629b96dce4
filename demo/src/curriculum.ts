/** Invented courses, five to a study semester. Each is a module of 6 credits. */
export const CURRICULUM: readonly (readonly string[])[] = [
  ['Mathematik 1', 'Programmierung 1', 'Grundlagen der Informatik', 'Elektrotechnik', 'Technisches Englisch'],
  ['Mathematik 2', 'Programmierung 2', 'Algorithmen und Datenstrukturen', 'Physik', 'Betriebswirtschaftslehre'],
  ['Signale und Systeme', 'Datenbanken', 'Rechnernetze', 'Betriebssysteme', 'Medientechnik'],
  ['Übertragungstechnik', 'Software Engineering', 'Protokolle', 'Webtechnologien', 'Recht und Datenschutz'],
  ['Mobilkommunikation', 'IT-Sicherheit', 'Verteilte Systeme', 'Netzmanagement', 'Projektmanagement'],
  ['Optische Netze', 'Maschinelles Lernen', 'Cloud Computing', 'Internet der Dinge', 'Wissenschaftliches Arbeiten'],
];
