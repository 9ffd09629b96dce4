// The student's own timetable in the demo's CampusNet, as a month and as a week.
import { addDays, type Day, mondayOf, weekdayOf } from '@hftl/shared/time/days';
import { CURRICULUM } from '../curriculum.ts';
import { germanDay, html } from '../markup.ts';
import { asNumber, linkTo, say, signedInPage, type View } from './frame.ts';

export interface DemoDate {
  id: number;
  title: string;
  start: string;
  end: string;
  rooms: string[];
}

/** Weekday, times and rooms of each course of the fifth semester. */
const WEEK: [weekday: number, start: string, end: string, ...rooms: string[]][] = [
  [1, '08:15', '11:30', 'HOR-120'],
  [2, '09:00', '12:15', 'HOR-120', 'HOR-133'],
  [3, '08:15', '09:45', 'HOR-231'],
  [3, '10:00', '11:30', 'HOR-120'],
  [3, '13:00', '16:15', 'HOR-135'],
];
/** A month shows no more dates of one day, and then a link "more...". */
const SHOWN_IN_MONTH = 2;
const WEEKDAYS = [
  'Montag Monday',
  'Dienstag Tuesday',
  'Mittwoch Wednesday',
  'Donnerstag Thursday',
  'Freitag Friday',
  'Samstag Saturday',
  'Sonntag Sunday',
];

export function usualDatesOn(day: Day): DemoDate[] {
  return WEEK.flatMap(([weekday, start, end, ...rooms], index) => {
    const id = Number(day.replaceAll('-', '')) * 10 + index;
    return weekday === weekdayOf(day) ? { id, title: CURRICULUM[4]?.[index] ?? '', start, end, rooms } : [];
  });
}

const dayLink = (view: View, day: Day): string => linkTo(view, 'SCHEDULER', `-A${germanDay(day)}`, '-A', '-N0');
const dateLink = (view: View, { id }: DemoDate): string =>
  linkTo(view, 'COURSEPREP', '-N0', `-N${asNumber(id)}`, '-ACODA', `-N${asNumber(1)}`);

export function monthPage(view: View, within: Day, datesOn: (day: Day) => DemoDate[]): string {
  const month = within.slice(0, 7);
  const days = Array.from({ length: 31 }, (_, index) => addDays(`${month}-01`, index)).filter((day) =>
    day.startsWith(month),
  );
  const cells = days.map((day) => {
    const dates = datesOn(day);
    const links = dates
      .slice(0, SHOWN_IN_MONTH)
      .map(
        (date) =>
          html`<a class="apmntLink" title="${date.start} - ${date.end} / ${date.rooms.join(';')} / ${date.title}" href="${dateLink(view, date)}">${date.start} - ${date.title.slice(0, 9)}</a>`,
      );
    const more = dates.length > SHOWN_IN_MONTH && html`<a title="more..." href="${dayLink(view, day)}">more...</a>`;
    return html`<tr><td class="tbMonthDayCell"><div class="tbsubhead"><a title="${germanDay(day)}" href="${dayLink(view, day)}">${day.slice(8)}</a></div>${links}${more}</td></tr>`;
  });
  return signedInPage(view, say(view, 'Stundenplan', 'Schedule'), html`<table class="nb">${cells}</table>`);
}

export function weekPage(view: View, within: Day, datesOn: (day: Day) => DemoDate[]): string {
  const days = WEEKDAYS.map((names, index) => {
    const [german = '', english = ''] = names.split(' ');
    return { day: addDays(mondayOf(within), index), name: say(view, german, english) };
  });
  const headings = days.map(
    ({ day, name }) =>
      html`<th class="weekday"><a href="${dayLink(view, day)}">${name.slice(0, 2)} ${germanDay(day).slice(0, 6)}</a></th>`,
  );
  const rows = days.flatMap(({ day, name }, index) =>
    datesOn(day).map(
      (
        date,
      ) => html`<tr><th class="time">${date.start}</th>${days.slice(0, index).map(() => html`<td></td>`)}<td class="appointment" abbr="${name} Spalte 1">
<span class="timePeriod">${date.start} - ${date.end} ${date.rooms.join('')}</span><br><a class="link" title="${date.title}" href="${dateLink(view, date)}">${date.title.slice(0, 9)}</a></td></tr>`,
    ),
  );
  return signedInPage(
    view,
    say(view, 'Stundenplan', 'Schedule'),
    html`<table class="nb"><tr class="tbsubhead"><th class="time"></th>${headings}</tr>${rows}</table>`,
  );
}
