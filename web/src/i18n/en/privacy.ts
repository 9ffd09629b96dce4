import type { privacyText } from '../de/privacy.ts';

export const privacy: typeof privacyText = {
  title: 'Privacy',
  link: 'Legal notice and privacy',
  imprint: 'Legal notice',
  operator: (name) => `Operator: ${name}`,
  noImprint: 'The operator of this server has given no legal notice.',
  operatorNotes: "The operator's notes",
  sealing: {
    title: 'Sealed sign-in',
    source: 'Source code of epoxy-tls (AGPL-3.0)',
    licences: 'Licences and other source code',
  },
  sections: {
    password: {
      title: 'Your password',
      advice:
        "Sealed, your device signs in at the campus by itself. This app's server only passes encrypted data on and sees when and how much; it does serve the app's code, though. On the way through the server, it gets your user name and password for each fetch. It signs in at your campus, only reads, and signs out. It sees your login and grades on the way, but neither stores nor logs them.",
    },
    rules: {
      title: "Your campus's rules",
      advice:
        'Many campuses forbid giving your password to a third party, so an operator needs their consent. You can also run the server yourself: the app is free software.',
    },
    device: {
      title: 'On your device',
      advice:
        'Login (with the password, also the cookies of a single sign-on), grades, exams, own assumptions, own appointments and own calendars with their addresses are stored encrypted in the browser, and under your lock if you have one. Settings (including your diet and the words that the canteen highlights), your programme with your choice of courses, news, menus, and public timetables and room plans are stored there unencrypted. “Sign out” deletes login, grades, exams and assumptions, and “Delete all data” everything else too. What an earlier version of this app left in the browser’s files goes only with “Delete all data” while online. The app cannot delete what it has handed over: saved files, what your browser remembers for filling in forms (such as the user name), the names of opened modules in the browser’s history, and notifications that the browser or the device keeps.',
    },
    server: {
      title: 'On the server',
      advice:
        'The server sees your IP address and what you fetch, such as your programme and added courses. The app logs none of it. Against overload the server counts requests per IP address in memory. Against password guessing it keeps check values of user name and IP address there, valid for at most seven days. It sets no cookies, and there are no ads and no tracking.',
    },
    checkEndings: {
      title: 'Share failures',
      advice:
        'Only if you switch it on in the settings, the app sends its version and “ok” or an error code to the server after each check for grades, such as for a refused password. The server counts these per campus in memory for a day, with no link to you. The totals are public.',
    },
    backup: {
      title: 'Backup and shared plan',
      advice:
        'The app encrypts a backup on your device, and sends it nowhere. Whoever has the file and the passphrase can read all of it: with corrections or own exams also your results, user name and student number, and your password if you include it. The link from “Share plan” shows your programme and your choice of courses to anyone who has it.',
    },
    report: {
      title: 'Reporting a problem',
      advice:
        'The app builds a report on your device, and masks your data in it. You see all of it first. It leaves the device only if you send it yourself; the recipient then also sees who sent it.',
    },
    push: {
      title: 'Notifications',
      advice:
        "Only if you switch them on, the server stores your browser's push address and push keys, your wake-up times with time zone, and the last contact. Only if you say yes to the cohort signal, it adds codes for the exams that you await; the operator can work out which they are. Even with a sealed sign-in, the operator then learns when your device looks and when a result has come, but not what it is. If you await the same exam again later, that suggests a resit. Against false alarms, the server stores since when it has known your device, how often it reports or is woken, and its reports for a day. Wake-ups hold only their reason. They pass encrypted through your browser's push service, which sees when you are woken. Switching off, signing out and “Delete all data” delete the entry. Offline that happens later, at the latest after 90 days without contact.",
    },
    ownCalendars: {
      title: 'Own calendars',
      advice:
        "Your device reads a calendar file by itself; the file does not leave it. It fetches a calendar address sealed: this app's server only sees with which portal it exchanges how much data, and when. If that does not work, the server gets the address only if you agree, and only until a sealed fetch succeeds. It then sees address and dates, but neither stores nor logs them. You can withdraw your consent under “Own calendars”. If the grade portal also holds your timetable, the app loads it the same way as your grades. It stays after you sign out, until you remove it.",
    },
    mensa: {
      title: 'Canteen',
      advice:
        "This app's server fetches the menus. Their source, such as OpenMensa, learns nothing about you unless you follow a link to it.",
    },
    calendar: {
      title: 'Calendar subscription',
      advice:
        'The address does not hold your name, but your programme and the courses that you have hidden or added. They can single you out, and a course from another year can give away a resit. Anyone who has the address sees that, your calendar provider too.',
    },
  },
};
