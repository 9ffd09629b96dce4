import type { notificationsText } from '../de/notifications.ts';

export const notifications: typeof notificationsText = {
  title: 'Notifications',
  on: 'On',
  off: 'Off',
  enable: 'Notify me',
  enableHint: 'When a grade arrives or your timetable changes',
  intervals: 'How often to look?',
  manual: 'Manually',
  every: { 1: 'Hourly', 2: 'Every 2 hours', 4: 'Every 4 hours', 12: 'Every 12 hours', 24: 'Daily', 168: 'Weekly' },
  quiet: 'Quiet hours',
  quietHint: 'Your device is not woken during this time.',
  quietFrom: 'Quiet from',
  quietTo: 'Quiet until',
  hour: (hour) => `${hour}:00`,
  signal: 'Cohort signal',
  signalQuestion: 'Do you want to hear of grades sooner?',
  signalTerms:
    'As soon as someone from your exam has the grade, your device looks too. For that the server stores which exams you await, without names or grades. Its operator can tell from this that you sit an exam again, also with a sealed sign-in.',
  signalYes: 'Yes, switch it on',
  signalNo: 'No, thanks',
  turns: 'Take turns',
  turnsHint:
    'In place of fixed intervals, the server wakes the devices of your cohort in turn, yours two to six times a day. It then looks at your grades and your timetable.',
  content: 'Content',
  showGrade: 'Show the grade in the notification',
  showGradeHint: 'It may then show on the lock screen, and the browser or the device may keep it.',
  news: 'For news too',
  device: 'On this device',
  lastCheck: 'Last check',
  never: 'Never',
  found: 'Found something new',
  checkNow: 'Look now',
  test: 'Send a test notification',
  testSent: 'It is on its way, by the same route as real ones.',
  testFailures: {
    'not-allowed': { title: 'The browser allows no notifications', advice: 'The message was not sent.' },
    refused: { title: 'The push service refused the message', advice: 'Tell the operator of this server.' },
    throttled: { title: 'The push service takes nothing right now', advice: 'Try again in a few minutes.' },
    failed: { title: 'The push service is failing', advice: 'Try again later.' },
    gone: { title: 'The push service no longer knows this device', advice: 'The message was not delivered.' },
  },
  demo: 'Demo: publish a grade',
  demoHint: 'The demo campus enters a grade, and the app tells you in a moment.',
  demoPublished: (title) => `The grade for ${title} is entered. One moment …`,
  demoNeedsLogin: 'Sign in under Grades first.',
  truths: {
    unsupported: { title: 'This browser cannot notify', advice: 'You see what is new when you open the app.' },
    install: {
      title: 'Install first',
      advice: 'On iPhone and iPad, notifications work only with the app on the Home Screen.',
    },
    denied: { title: 'Blocked in the browser', advice: "Allow notifications in your browser's site settings." },
    revoked: {
      title: "The browser's permission is gone",
      advice: 'You get no more notifications. Switch them on again, and the browser asks anew.',
    },
    loud: {
      title: 'There are no silent notifications here',
      advice: 'Safari announces every check, also one that finds nothing. So the preset is only once a day.',
    },
    push: {
      title: 'With the app closed too',
      advice: 'The server wakes this device. With nothing new, a status line shows: the browser demands that.',
    },
    periodic: {
      title: 'Only now and then with the app closed',
      advice: 'Without a wake-up the browser decides when to look: at most every 12 hours.',
    },
    openOnly: { title: 'Only with the app open', advice: 'This device cannot be woken right now.' },
    dead: {
      title: 'The push address has expired',
      advice: 'The browser gave no new one. Restart it, and switch notifications off and on again.',
    },
    noRelay: { title: 'This server wakes no devices', advice: 'Its operator has switched that off.' },
    protected: {
      title: 'Grades only in the open app',
      advice:
        'With a lock or without a stored password, the cohort signal can only say that a result may be waiting. With a lock, own calendars too are checked only in the unlocked app.',
    },
    signedOut: { title: 'Grades need a login', advice: 'Sign in under Grades.' },
  },
};
