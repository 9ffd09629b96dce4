export const timetableText = {
  welcome: {
    title: 'Was studierst du?',
    advice: 'Wähle einmal Studiengang und Jahrgang. Dafür musst du dich nicht anmelden.',
  },
  search: 'Studiengang suchen',
  choose: 'Studiengang wählen',
  programme: 'Studiengang und Jahrgang',
  notChosen: 'Noch nicht gewählt',
  year: (year: string): string => `Matrikel ${year}`,
  studySemester: (semester: number): string => `${semester}. Semester`,
  allSemesters: 'Alle Semester',
  empty: { title: 'Noch kein Plan', advice: 'Für dieses Semester hat die Hochschule hier noch nichts eingetragen.' },
  unscheduled: 'Ohne festen Termin',
};
