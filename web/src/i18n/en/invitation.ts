import type { Catalogues } from '../language.ts';

export const invitation: Catalogues['invitation'] = {
  title: 'Invitation',
  needed: 'By invitation only',
  why: 'Only invited students can sign in on this server. News and timetable are open to all.',
  outdated: 'Your invitation is not valid, or no longer. Ask for the current one. What you have stored stays.',
  fromSafari: "If you have opened the link in Safari, you can copy it there from the app's settings.",
  field: 'Invitation link or code',
  submit: 'Use invitation',
  wrong: 'This invitation is not valid here. Check it, or ask for the current one.',
  tooMany: 'There were too many wrong tries. Wait 15 minutes, or change the network.',
  accepted: 'This device is invited',
  takeAlong: 'The installed app will ask for the invitation again.',
  copy: 'Copy invitation',
};
