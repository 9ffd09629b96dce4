import type { ownCalendarText } from '../de/own-calendars.ts';

export const ownCalendars: typeof ownCalendarText = {
  title: 'Own calendars',
  summary: 'Add, replace or remove',
  add: 'Add a calendar',
  dates: (count) => (count === 1 ? '1 event' : `${count} events`),
  fetched: (age) => `fetched ${age}`,
  until: (day) => `up to ${day}`,
  imported: (age) => `imported ${age}`,
  saved: (age) => `file saved ${age}`,
  remove: (name) => `Remove ${name}`,
  removed: 'Calendar removed',
  confirmRemoval: 'Remove',
  kept: (name, age, cause) => ({ title: `${name}: ${age}`, advice: `${cause} You see the stored dates.` }),
  cameBackEmpty: 'The calendar last came back empty.',
  skipped: (name, events) => ({
    title: `${name}: not all of it can be read`,
    advice: `Dates of these are missing or out of date: ${events}`,
  }),
  skipReasons: {
    'unreadable-date': 'invalid date',
    'unreadable-rule': 'unknown repetition',
    'rule-without-dates': 'repetition without dates',
    'too-many-dates': 'too many dates',
  },
  locked: { title: 'Your calendars are locked', advice: 'Unlock them to see them and your own appointments.' },
  notYetLocked: {
    title: 'Not under your lock yet',
    advice: 'Unlock once. From then on the lock covers your calendars and appointments too.',
  },
  liftLock: {
    title: 'Remove the lock',
    advice: 'Your calendars and appointments still have the lock of an earlier login.',
    question: 'Whoever has your unlocked device then sees your own calendars and appointments.',
  },
  unlockToAdd: {
    title: 'Unlock first',
    advice: 'Your calendars and appointments go under the same lock as your grades.',
  },
  damaged: {
    title: 'Your calendars are damaged, or the browser deleted them',
    advice:
      'Confirming this discards what cannot be read. Then add missing addresses, files and own appointments again.',
  },
  address: {
    welcome: { title: 'Your plan from the portal', advice: 'Paste the address of your calendar once.' },
    where: {
      rapla:
        'Does your class have a Rapla plan? Open it and copy the whole address from the address bar. Your programme office has the link.',
      hisinone: 'Open your timetable in HISinOne, choose the iCalendar export, and copy the address.',
      ical: 'Open your calendar or timetable in the portal and look for “Subscribe”, “Share”, “Export” or “iCal”. Copy the link. It starts with https:// or webcal://.',
    },
    portal: 'Open the portal',
    label: 'Calendar address',
    secret: {
      title: 'Whoever has the address sees your plan',
      advice:
        "It is stored encrypted on this device, and under your lock if you have one. Your device fetches the plan sealed: this app's server sees neither address nor dates. That costs 0.8 MB once. If it does not work, the app asks you.",
    },
    proxy: {
      title: 'Fetch through the server?',
      unavailable: 'A sealed fetch is not available right now.',
      means: (operator) =>
        `This app's server can fetch the calendar for you while that lasts. Its operator${operator ? ` (${operator})` : ''} could then see address and dates. Nothing is stored there.`,
      agree: 'Fetch through the server',
      inUse: 'You have allowed the server to see address and dates.',
      withdraw: 'Fetch only sealed from now on',
    },
    foreign: (hosts) =>
      `This is not a valid calendar address of your campus${hosts && ` (${hosts})`}. You can import other calendars as a file.`,
    problems: {
      'not-found': 'The portal does not accept this address. Copy it there again.',
      'page-not-understood':
        'There is no whole calendar at this address. It must be the link for subscribing (iCal), or a week or month in Rapla.',
      'too-large': 'The calendar is too large. Choose a shorter period in the portal.',
      'insecure-context': 'The address is only sent encrypted. Open the app at its https address.',
      'trust-changed':
        'The server names a new certificate for the portal. Whoever is behind it can read address and dates. Trust it only if the operator or the campus confirms it.',
      'password-needed': 'The app has been locked meanwhile. Unlock it and try again.',
    },
    connect: 'Load plan',
    removeQuestion: 'The address and its dates are deleted from this device.',
  },
  login: {
    welcome: { title: 'Your plan from the portal', advice: 'The app loads it with the same login as your grades.' },
    title: (portal) => `Timetable from ${portal}`,
    tapToLoad: 'Load it now',
    signInFirst: 'First sign in under “Grades”.',
    failed: (portal) => `The plan from ${portal} could not be loaded`,
    empty: (portal, takesRapla) => ({
      title: `${portal} has no dates for you`,
      advice: `Your campus may keep its timetables in Rapla. ${takesRapla ? 'If so, paste the address of your Rapla plan below.' : 'If so, import yours as a calendar file.'}`,
    }),
    removeQuestion: 'The dates are deleted from this device, and the app no longer loads them by itself.',
  },
  file: {
    welcome: {
      title: 'Your plan from a file',
      advice: "Export your timetable from your campus's portal as iCalendar (.ics), and choose the file here.",
    },
    label: 'Calendar file',
    replace: 'Replace with a newer file',
    hint: 'Import an .ics file. It stays on your device.',
    added: { title: 'Calendar added', advice: 'A file does not refresh by itself.' },
    similar: (name) => ({
      title: 'Calendar added',
      advice: `It resembles ${name}. Is it a newer copy of that? Then replace the older one, or dates will show twice.`,
    }),
    keepBoth: 'Keep both',
    replaceEarlier: 'Replace the older one',
    newCopyStored: 'New copy stored',
    known: (name) => ({ title: 'Already imported', advice: `${name} has exactly these dates.` }),
    replaced: (name, changes) => ({
      title: `${name} replaced`,
      advice: changes > 0 ? 'The changes stand above the plan.' : 'The app has no change to report.',
    }),
    empty: (skipped) => ({
      title: 'The file has no readable dates',
      advice: `Your plan stays as it is.${skipped && ` Skipped: ${skipped}`}`,
    }),
    problems: {
      'page-not-understood': {
        title: 'This is not a readable calendar',
        advice: 'The file is empty, cut off, or not iCalendar (.ics). Export it again. Unpack a ZIP archive first.',
      },
      'too-large': {
        title: 'The calendar is too large',
        advice: 'It has more than 5 MB, or too many dates. Export a shorter period.',
      },
      offline: {
        title: 'No connection',
        advice: 'For the first file, the app downloads its reader once. Choose the file again when you have a network.',
      },
      'insecure-context': {
        title: 'This connection is not encrypted',
        advice: 'The app cannot store anything encrypted like this. Open the app at its https address.',
      },
    },
    removeQuestion: 'The imported dates are deleted from this device. The file itself stays.',
  },
};
