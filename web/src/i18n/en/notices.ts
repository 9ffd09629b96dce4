import type { NoticeText } from '../de/notices.ts';

const results = (count: number, kind: string): string | 0 =>
  count && `${count} ${kind} ${count === 1 ? 'result' : 'results'}`;

export const notices: NoticeText = {
  locale: 'en-GB',
  result: { new: 'New result', changed: 'Result changed' },
  results: (added, changed) => [results(added, 'new'), results(changed, 'changed')].filter(Boolean).join(', '),
  changedMark: ' (changed)',
  outcomes: { passed: 'passed', failed: 'failed', marked: 'marked' },
  deadline: (day) => `Withdrawal closes on ${day}`,
  exam: (day) => `Exam on ${day}`,
  examDiffers: 'not as you entered it',
  planChanged: 'Your timetable has changed',
  quote: (words) => `“${words}”`,
  planChanges: {
    moved: 'Moved',
    room: 'Other room',
    cancelled: 'Cancelled',
    unclear: 'Changed',
    new: 'New',
    published: 'New timetable',
  },
  dayChanges: {
    moved: 'Day on campus moved',
    dropped: 'Day on campus cancelled',
    online: 'Online instead of on campus',
    added: 'New day on campus',
  },
  blockChanges: {
    moved: 'Block moved',
    dropped: 'Days on campus cancelled',
    online: 'Online instead of on campus',
    added: 'New days on campus',
  },
  published: (year, winter) =>
    `The plan for ${winter ? `winter ${year}/${String(year + 1).slice(2)}` : `summer ${year}`} is out`,
  moreDates: (count) => `and ${count} more ${count === 1 ? 'date' : 'dates'}`,
  alsoOn: (days) => `and on ${days}`,
  moreDays: (count) => `and ${count} more ${count === 1 ? 'day' : 'days'}`,
  dayRange: (from, to) =>
    new Intl.DateTimeFormat('en-GB', { day: 'numeric', month: 'short', timeZone: 'UTC' }).formatRange(
      Date.parse(from),
      Date.parse(to),
    ),
  online: 'online',
  noRoom: 'no room',
  news: (count) => (count === 1 ? 'New article' : `${count} new articles`),
  mayBeWaiting: { title: 'A result may be waiting', body: 'Open the app to look.' },
  test: { title: 'Test notification', body: 'This is how the app tells you.' },
  refusals: {
    'login-rejected': { title: 'Login rejected', body: 'The app looks for grades again once you enter your password.' },
    'account-blocked': {
      title: 'Campus account blocked',
      body: 'The app looks for grades again once you sign in anew.',
    },
  },
  unconfirmed: {
    title: 'Login not confirmed',
    body: 'So that your account is not locked, the app looks for grades again only once you try again there.',
  },
  statuses: {
    nothing: { title: 'Nothing new', body: 'The app has just looked.' },
    checking: { title: 'Looking …', body: 'If this stays, open the app.' },
    failed: { title: 'The check failed', body: 'The app tries again later.' },
    partial: { title: 'Not everything checked', body: 'The campus did not deliver one part.' },
    locked: { title: 'Grades not checked', body: 'With the protection you chose, that works only in the open app.' },
    'calendar-waits': {
      title: 'Own calendar not checked',
      body: 'Open the timetable. The app then fetches it, or tells you what it needs.',
    },
    'calendars-locked': {
      title: 'Own calendars not checked',
      body: 'With a lock, that works only in the unlocked app.',
    },
    paused: { title: 'Grades not checked', body: 'Enter your password in the app.' },
    unconfirmed: { title: 'Grades not checked', body: 'Tap “Try again” in the app.' },
    'code-needed': { title: 'A result may be waiting', body: 'Open the app and enter your code to look.' },
    'app-needed': {
      title: 'Grades not checked',
      body: 'Open the app once. It then looks by itself again.',
    },
    'consent-needed': {
      title: 'Grades not checked',
      body: 'The portal has a new address or a new certificate. Decide in the app whether you trust it.',
    },
    'invitation-needed': { title: 'Grades not checked', body: 'The server asks for a new invitation.' },
    'portal-closed': { title: 'The grade portal has closed', body: 'Your stored grades stay readable.' },
    'signed-out': { title: 'Not signed in', body: 'Sign in so that the app can look for grades.' },
  },
};
