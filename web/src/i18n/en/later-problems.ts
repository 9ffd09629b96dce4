import type { laterProblems as german } from '../de/later-problems.ts';

export const laterProblems: typeof german = {
  'insecure-context': {
    title: 'This connection is not encrypted',
    advice:
      'Others on the network could read your password, so the app takes none here. Open it at its https address, or ask the operator for that.',
  },
  'password-needed': {
    title: 'The app needs your password for this',
    advice: 'Enter it to fetch the data from your campus.',
  },
  'session-expired': { title: 'The session was cut short', advice: 'The campus ended it early. Try again.' },
  'checks-paused': {
    title: 'The app no longer checks by itself',
    advice:
      'Twice the campus did not confirm your login. So that it does not lock your account, the app now sends your password only when you tap. Best check first that you can sign in to the portal.',
  },
  'sealing-unavailable': {
    title: 'Sealed sign-in is not available right now',
    advice:
      'The server, your network or your browser does not allow it. The app takes no other way by itself: try later, or change how you sign in.',
  },
  'app-needed': {
    title: 'The sealed fetch was not yet set up in the background',
    advice: 'The open app makes up for that.',
  },
  'update-needed': {
    title: 'The app lacks a file for this',
    advice: 'It is looking for a new version. If “Reload” appears, tap it. Otherwise try again later.',
  },
  'tunnel-cut': {
    title: 'The connection was interrupted',
    advice: 'It broke between you and the app’s server. Try again.',
  },
  'trust-changed': {
    title: 'The server names a new certificate or address for your university',
    advice:
      'Whoever is behind it can read your password. Trust it only if the operator or the university confirms the change.',
  },
  'certificate-unknown': {
    title: 'The university’s certificate is unknown',
    advice: 'The app cannot check whom it is talking to, and has sent nothing there. Tell the app’s operator.',
  },
  'certificate-expired': {
    title: 'The university’s certificate has expired or is not valid yet',
    advice: 'The app has sent nothing there. Check your device’s date and try again later.',
  },
  'certificate-foreign': {
    title: 'The certificate is for another address',
    advice: 'It may not be your university that answers. The app has sent nothing there. Tell the app’s operator.',
  },
  'cipher-unsupported': {
    title: 'The university’s encryption is out of date',
    advice: 'A sealed sign-in is not possible with it. Tell the app’s operator.',
  },
  'answer-malformed': {
    title: 'The university’s answer is malformed',
    advice: 'Its server sent contradictory or damaged data. Tell the app’s operator.',
  },
  'sign-on-sealed-only': {
    title: 'Single sign-on works only sealed',
    advice:
      'Your campus password opens mail and Wi-Fi too, so it must not pass the app’s server. This one does not offer the sealed sign-in.',
  },
  'sign-on-passkey': {
    title: 'Passkeys are not supported',
    advice: 'A passkey works only on your university’s own site. Set up one-time codes there as well.',
  },
  'sign-on-entra': {
    title: 'Microsoft Entra is not supported',
    advice: 'So your grades are only in your university’s portal.',
  },
  'sign-on-netiq': {
    title: 'NetIQ is not supported',
    advice: 'So your grades are only in your university’s portal.',
  },
  'sign-on-browser-only': {
    title: 'This sign-in needs a browser',
    advice: 'The university asks for something like a captcha or a new password. Sign in to the portal once.',
  },
  'sign-on-input-needed': {
    title: 'A result may be waiting',
    advice: 'To look, the university needs your code or your consent.',
  },
  'sign-on-code-rejected': {
    title: 'The code is wrong',
    advice: 'Try a new one. After several wrong tries the university may block your token.',
  },
  'sign-on-declined': {
    title: 'Sign-in cancelled',
    advice: 'Without your answer to the university, the app cannot look for grades.',
  },
  'damaged-record': {
    title: 'Not saved: earlier entries cannot be read',
    advice: 'The app does not write over them. First confirm the notice about them, at the top of Grades or Timetable.',
  },
  'not-offered': {
    title: 'This server takes no passwords',
    advice: 'Change to the sealed sign-in. Your stored grades stay.',
  },
  'push-unreachable': {
    title: "The browser's push service does not answer",
    advice: 'Your network may block it. The app tries again at its next start.',
  },
  'invitation-needed': { title: 'By invitation only', advice: 'Open the link, or enter it in the settings.' },
  'relay-unavailable': {
    title: 'The server cannot wake devices right now',
    advice: 'Grades and timetable still work. Try again later.',
  },
  'wrong-passphrase': { title: 'The passphrase is wrong', advice: 'Try again or reset the lock.' },
  'passkey-refused': { title: 'The passkey was not confirmed', advice: 'Try again.' },
  'passkey-unsupported': { title: 'Passkeys cannot encrypt here', advice: 'Use a passphrase instead.' },
  'passkey-needs-name': {
    title: 'Passkeys do not work at an IP address',
    advice: 'Use a passphrase, or open the app by its name, such as localhost in place of 127.0.0.1.',
  },
  'login-rejected': {
    title: 'User name or password is wrong',
    advice: 'Check both. After several wrong tries the campus may block your account.',
  },
  'account-blocked': {
    title: 'Your campus account is blocked',
    advice: 'Contact the computing centre, then sign in here again.',
  },
  'not-published': {
    title: 'Not published',
    advice: 'The campus does not show this, mostly because too few took part.',
  },
  'no-turn': { title: 'Very many are signing in', advice: 'Your turn did not come. Try again in a few minutes.' },
};
