// The campus profiles that point the app at the demo server.
import { CAMPUSNET_PATH } from './campusnet/frame.ts';
import { CANTEEN_API_PATH, CANTEEN_FEED_PATH } from './mensa/site.ts';
import { NEWS_PATH, PORTAL_PATH } from './paths.ts';
import { DEMO_CLASSES } from './portal/classes.ts';
import { classCalendarPath, LEARNING_PORTAL_PATH } from './portal/site.ts';
import { RAPLA_PATH } from './rapla/site.ts';

export const DEMO_ID = 'demo';
const HISINONE_DEMO_ID = 'demo-hisinone';
const ICAL_DEMO_ID = 'demo-ical';
const SIGN_ON_DEMO_ID = 'demo-sso';
const CLASSES_DEMO_ID = 'demo-classes';
const CAMPUSNET_DEMO_ID = 'demo-campusnet';
export const DEMO_IDS: readonly string[] = [
  DEMO_ID,
  HISINONE_DEMO_ID,
  ICAL_DEMO_ID,
  SIGN_ON_DEMO_ID,
  CLASSES_DEMO_ID,
  CAMPUSNET_DEMO_ID,
];

/** One demo server plays all the campuses. Each is described as in a profile's JSON file. */
export function demoProfileFiles(
  origin: string,
  certificates?: string[],
): [qis: object, hisInOne: object, ical: object, signOn: object, classes: object, campusNet: object] {
  const credit = 'Demo-Studierendenwerk';
  const common = {
    demo: true,
    certificates,
    note: 'invented data; login demo / demo',
    news: { url: origin + NEWS_PATH },
    mensa: {
      canteens: [
        { id: 'haupt', name: 'Hauptmensa', url: origin + CANTEEN_API_PATH, credit },
        { id: 'cafeteria', name: 'Cafeteria am Park', url: origin + CANTEEN_FEED_PATH, credit },
      ],
    },
  };
  const creditTargets = { Bachelor: 180, Master: 120 };
  return [
    {
      ...{ id: DEMO_ID, name: 'Demo-Hochschule', ...common },
      links: [
        { name: 'Lernportal', url: origin + LEARNING_PORTAL_PATH },
        { name: 'Website', url: origin + NEWS_PATH },
      ],
      grades: { system: 'qis', url: origin + PORTAL_PATH, creditTargets },
      timetable: { system: 'lsf', url: origin + PORTAL_PATH },
    },
    {
      ...{ id: HISINONE_DEMO_ID, name: 'Demo-Universität (HISinOne)', color: '#0b57d0', ...common },
      grades: { system: 'hisinone', url: `${origin}/hisinone`, creditTargets },
      timetable: { system: 'hisinone', url: `${origin}/hisinone` },
    },
    {
      ...{ id: ICAL_DEMO_ID, name: 'Demo-Akademie (Lernportal)', color: '#146c2e', ...common },
      grades: { system: 'qis', url: origin + PORTAL_PATH, creditTargets },
      timetable: { system: 'ical', url: origin + LEARNING_PORTAL_PATH },
    },
    {
      ...{ id: SIGN_ON_DEMO_ID, name: 'Demo-Universität (Single Sign-on)', color: '#6b3fa0', ...common },
      grades: {
        ...{ system: 'hisinone', url: `${origin}/hisinone`, creditTargets },
        signOn: { url: `${origin}/hisinone/api/identityprovider/redirect/1/login`, providers: [origin] },
      },
    },
    {
      ...{ id: CLASSES_DEMO_ID, name: 'Demo-Berufsakademie (Kurskalender)', color: '#9a3412', ...common },
      grades: { system: 'qis', url: origin + PORTAL_PATH, creditTargets },
      timetable: {
        ...{ system: 'ical', url: origin + LEARNING_PORTAL_PATH },
        plans: DEMO_CLASSES.map(({ id, name }) => ({ id, name, url: origin + classCalendarPath(id) })),
      },
    },
    {
      ...{ id: CAMPUSNET_DEMO_ID, name: 'Duale Demo-Hochschule (CampusNet)', color: '#00695c', ...common },
      grades: { system: 'campusnet', url: origin + CAMPUSNET_PATH },
      timetable: { system: 'rapla', url: origin + RAPLA_PATH },
    },
  ];
}
