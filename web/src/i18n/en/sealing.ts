import type { sealingText } from '../de/sealing.ts';

export const sealing: typeof sealingText = {
  way: 'Way of signing in',
  ways: { sealed: 'Sealed', proxy: 'Through the server' },
  sealedMeans: 'Only this device and the university see your password and grades.',
  proxyMeans: (operator) =>
    `Your password and grades pass through this app’s server. Its operator (${operator}) can see them on the way; they are not stored there.`,
  costs: {
    sealed: 'That costs 0.7 MB once, and per check as much as a visit to the portal.',
    proxy: 'A check mostly costs under 1 kB.',
  },
  downloading: 'Sealing is being downloaded, once …',
  chooseWay: 'Choose how to sign in',
  newHost: (host) => `New address: ${host}`,
  newCertificate: (fingerprint) => `New certificate (SHA-256): ${fingerprint}`,
  trust: 'Trust',
  signOn: {
    goesTo: (host) => `You sign in through ${host}.`,
    titles: { code: 'Second factor', consent: 'Your consent' },
    asks: (host) => `${host} asks:`,
    code: 'Code',
    codeLength: (length) => `The code has ${length} characters.`,
    remembering: 'The app can then check in the background for longer, provided it stores your password.',
    choice: 'Choice',
    confirm: 'Confirm',
    again: 'Look now',
    sessionRemains: {
      title: 'The session at the university could not be ended',
      advice: 'It is deleted from this device. At the university it runs out by itself.',
    },
  },
};
