import type { accountText } from '../de/account.ts';

export const account: typeof accountText = {
  welcome: 'Your grades, always with you',
  stored: {
    device: 'Your name and password are stored on this device, encrypted.',
    locked: 'Your name and password are stored on this device, behind your lock.',
    'no-password': 'Your name is stored on this device, encrypted. Your password is not stored.',
  },
  privacy: 'Privacy',
  waiting: (ahead) => ({
    title: 'Many are signing in right now',
    advice: `You are ${ahead === null ? '' : `number ${ahead + 1} `}in the queue. Keep the app open, and it goes on by itself.`,
  }),
  experimental: (system) => ({
    title: `${system} is still experimental`,
    advice: "Compare the results with your campus's portal.",
  }),
  demoLogin: { title: 'To try it out', advice: 'Enter “demo” in both fields.' },
  username: 'User name',
  password: 'Password',
  signIn: 'Sign in',
  signingIn: 'Fetching grades …',
  signOut: 'Sign out',
  signedInAs: (name) => `Signed in as ${name}`,
  signedOut: 'Not signed in',
  signOutQuestion: (campus) =>
    `For ${campus}, your login, grades, exams with reminders and own entries, corrections, answers and expected grades are deleted from this device for good. Notifications end. Your timetable, own appointments and own calendars stay; a lock goes on protecting appointments and calendars.`,
  otherLogins: (campuses) => `You stay signed in at: ${campuses}. Erasing all data removes that too.`,
  enterPassword: 'Enter password',
  passwordFor: (name) => `For the account ${name}.`,
  paused: 'The app sends nothing more to the campus until you enter your password. Your stored grades stay.',
  protection: 'Protection on this device',
  modes: {
    device: {
      title: 'Stay signed in',
      advice:
        'Everything is stored encrypted on this device, and the app can look for grades in the background. Whoever has your unlocked device sees them too.',
    },
    locked: {
      title: 'With a lock',
      advice:
        'Without your passkey or passphrase nobody can read your grades and own calendars, not even the app. So it cannot look in the background.',
    },
    'no-password': {
      title: 'Do not store the password',
      advice:
        'You type it again to refresh. Fetched grades stay stored encrypted, and show without a lock. There are no background checks.',
    },
  },
  apply: 'Apply',
  lockMethod: 'Kind of lock',
  lockMethods: { passkey: 'Passkey', passphrase: 'Passphrase' },
  passkeyHint: "You unlock with your fingerprint, face or your device's own lock.",
  passphrase: 'Passphrase',
  repeatPassphrase: 'Once more',
  passphraseHint: 'Several words are best. If you forget it, you must sign in anew, and your own entries are lost.',
  passphraseTooShort: (length) => `Use at least ${length} characters. A short passphrase can be guessed.`,
  passphrasesDiffer: 'The two entries differ.',
  lockAfter: 'Lock in the background after',
  lockDelays: { 1: '1 min', 5: '5 min', 15: '15 min' },
  lockNow: 'Lock now',
  locked: { title: 'Your grades are locked', advice: 'Unlock them to see and refresh them.' },
  unlock: 'Unlock',
  reset: 'Reset the lock',
  resetQuestion:
    'Without the passphrase or passkey, what lies behind this lock cannot be saved. It is deleted, own calendars and appointments too. A new sign-in brings your grades back.',
  resetConfirm: 'Reset',
  records: {
    account: 'login',
    grades: 'grades',
    exams: 'registered exams',
    reminders: 'reminders',
    ownExams: 'own entries about exams',
    distributions: 'grade distributions',
    whatIf: 'own assumptions',
    restored: 'corrections from the backup',
    calendars: 'own calendars',
    appointments: 'own appointments',
    calendar: 'calendar address',
  },
  damaged: (names) => ({
    title: `Damaged or deleted by the browser: ${names}`,
    advice:
      'The app fetches again what came from the campus. Confirming this discards what cannot be read. You must then repeat your own entries.',
  }),
  kept: (degree, age) => ({
    title: `${degree ?? 'Your results'}: as of ${age}`,
    advice: 'All or part of this list was missing at the last check. You see it as it was when it was last whole.',
  }),
  collapse: {
    question: (degree, from, to, age) => ({
      title: `${degree ? `${degree}: ` : ''}Do you really have only ${to} credits instead of ${from}?`,
      advice: `That is how the app now reads the university’s list. Until you confirm it, you see the earlier figures (from ${age}). New results still arrive.`,
    }),
    yes: 'Yes, take the new list',
  },
  otherStudent: {
    question: (number) => ({
      title: `Is ${number} your matriculation number?`,
      advice: 'The university sent a page with another number than before. The app has taken nothing from it.',
    }),
    yes: 'Yes, it is mine',
    no: 'No',
  },
  listsMissing: (names, cause) => ({
    title: names ? `Not loaded: ${names}` : 'A list of results was not loaded',
    advice: `${cause}. The other results are current.`,
  }),
  undo: 'Undo',
  understood: 'Got it',
};
