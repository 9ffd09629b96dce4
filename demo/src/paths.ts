// The addresses that several of the demo's sites link to.
export const PORTAL_PATH = '/qisserver/rds';
export const NEWS_PATH = '/de/aktuelles.html';
