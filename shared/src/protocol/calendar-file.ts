/** The largest calendar file that the proxy reads. The app can refuse a larger one before sending it. */
export const MAX_CALENDAR_FILE_BYTES = 5_000_000;
