// This stands apart from `parse.ts`, so that the scripts which only download a calendar do not contain ical.js.

export const isCalendar = (text: string): boolean => /^[ \t\ufeff]*BEGIN:[ \t]*VCALENDAR/im.test(text);
