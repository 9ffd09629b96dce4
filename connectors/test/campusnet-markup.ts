// Small invented pages in CampusNet's markup. Cells are split at "|".
import { page } from './pages.ts';

export const SESSION = '987650123498765';
export const address = (program, ...values) =>
  `/scripts/mgrqispi.dll?APPNAME=CampusNet&PRGNAME=${program}&ARGUMENTS=${[`-N${SESSION}`, '-N000307', ...values]}`;
export const link = (program, values, text = 'Prüfungen', attributes = '') =>
  `<a href="${address(program, values)}" ${attributes}>${text}</a>`;
export const open = (text) => page(text, 'https://campus.example/saved');

export const framed = (heading, content = '') => `<html><body>
  <a id="logoutButton" href="${address('LOGOUT')}">Abmelden</a>
  <div id="pageContent"><span id="loginDataName"><b>Name:</b>Erika Mustermann</span>
  <h1>${heading}</h1>${content}</div></body></html>`;
const popUp = (content) => `<html><body class="popUpBody"><div id="pageContentPopUp">${content}</div></body></html>`;

const cells = (line, start = 'td class="tbdata"') =>
  line
    .split('|')
    .map((cell) => `<${start}>${cell}</${start.slice(0, 2)}>`)
    .join('');

const ALTS = { pass: 'Bestanden', open: 'Offen', fail: 'Nicht Bestanden' };
const image = (name) => `<img src="/img/individual/${name}.gif" alt="${ALTS[name] ?? ''}">`;

/** "0 Title" opens an area of level 0, and "=0 Title|credits" is its sum. A module ends with the name of its image. */
export function overviewPage(lines, { average = '2,0', headings = 'Datum|Credits|Note|Status', above = '' } = {}) {
  const rows = lines.map((line) => {
    const [, isSum, level, text] = /^(=?)(\d) (.*)/.exec(line) ?? [];
    if (line.startsWith('<')) return line;
    if (!level) return `<tr>${cells(line.replace(/\w+$/, image))}</tr>`;
    if (!isSum) return `<tr class="subhead level0${level}"><td colspan="2">${text}</td>${cells('|||', 'td')}</tr>`;
    const [title, ...credits] = text.split('|');
    const cell = `td class="level0${level}"`;
    return `<tr><${cell} colspan="2">Summe&nbsp;${title}</td>${cells(`|${credits.join('|')}||${image('open')}`, cell)}</tr>`;
  });
  return framed(
    'Studienergebnisse von: Erika Mustermann',
    `${above}<table class="nb list students_results">
    <thead><tr class="tbsubhead"><th colspan="2"></th>${cells(headings, 'th')}</tr></thead>${rows.join('')}</table>
    <table class="nb list students_results"><tr><th>Gesamt-GPA</th><th>${average}</th></tr>
    <tr><th>Hauptfach-GPA</th><th>3,9</th></tr></table>`,
  );
}

export function listPage(program, semester, headings, lines, sum = '') {
  return framed(
    `Ergebnisse ${semester} für Erika Mustermann`,
    `<form><select id="semester"><option value="000000015186000" selected>${semester}</option></select>
    <input name="PRGNAME" type="hidden" value="${program}"><input name="sessionno" type="hidden" value="${SESSION}"></form>
    <table class="nb list"><thead><tr>${cells(headings, 'td class="tbsubhead"')}</tr></thead>
    ${lines.map((line) => `<tr>${cells(line)}</tr>`).join('')}
    ${sum && `<tr><th colspan="2">Semester-GPA</th>${cells(sum, 'th')}</tr>`}</table>`,
  );
}

export const semesterPage = (semester, lines, sum = '', headings = 'Nr.|Name|Endnote|Credits|Status|') =>
  listPage('COURSERESULTS', semester, headings, lines, sum);
export const singleExamsPage = (lines) => listPage('EXAMRESULTS', 'SoSe 2026', 'Name|Datum|Note||', lines);

/** "#1" opens an attempt, "-Name" a unit, and "=text" is the attempt's total. An exam is "semester|form|grade|date". */
export function detailsPage(heading, lines, grade = 'Bewertung') {
  const rows = lines.map((line) => {
    const [semester, form, mark, date = ''] = line.split('|');
    const text = line.slice(1);
    const marked = {
      '#': `<td class="level01" colspan="5">Versuch ${text}</td><td class="level01"></td>`,
      '-': `<td class="level02" colspan="8">${text}</td>`,
      '=': cells(`|Gesamt 1|||${text}|`, 'td class="level02"'),
    };
    return `<tr>${marked[line[0]] ?? `<td class="tbdata" colspan="2">${semester}</td>${cells(`${form}|${date}|${mark}|`)}`}</tr>`;
  });
  return popUp(`<form name="courseform"><h1>${heading}</h1><h2>Erika Mustermann</h2><table class="tb">
    <tr>${cells(`Versuch||Prüfung|Datum|${grade}|Extern anerkannt`, 'td class="tbsubhead"')}</tr>${rows.join('')}</table></form>`);
}

export const distributionPage = (grades, counts, lines = []) =>
  popUp(`<h1>Notenspiegel</h1><table class="tb"><tr><td>Kontext</td></tr><tr><td class="tbdata">Optik</td></tr></table>
    <table class="nb"><tr>${cells(grades, 'td class="tbsubhead"')}</tr><tr>${cells(counts)}</tr></table>
    ${lines.map((line) => `<div class="tbdata">${line}</div>`).join('')}`);

/** `days` maps a date to the titles of its links. */
export function monthPage(days) {
  const linkFor = (title) =>
    title === 'more...'
      ? link('SCHEDULER', '-A01.01.2027', '…', `title="${title}"`)
      : link(
          'COURSEPREP',
          `-N0,-N77,${/Klausur/.test(title) ? '-AMOFF' : '-ACODA'},-N5`,
          'x',
          `class="apmntLink" title="${title}"`,
        );
  const dayCells = Object.entries(days).map(
    ([day, titles]) => `<td class="tbMonthDayCell"><div class="tbsubhead">${link('SCHEDULER', `-A${day}`, '1')}</div>
      ${titles.map(linkFor).join('')}</td>`,
  );
  return framed('Stundenplan', `<table><tr><td class="tbMonthDayCell"></td>${dayCells.join('')}</tr></table>`);
}

/** The week across New Year 2027. A date is "day|times and rooms|title". */
export function weekPage(dates) {
  const days = ['28.12.2026', '29.12.2026', '30.12.2026', '31.12.2026', '01.01.2027'];
  const headings = days.map((day) => `<th class="weekday">${link('SCHEDULER', `-A${day}`, day.slice(0, 6))}</th>`);
  const rows = dates.map((date) => {
    const [day, period, title] = date.split('|');
    return `<tr><th>08:00</th><td class="appointment" abbr="${day}"><span class="timePeriod">${period}</span><br>
      ${link('COURSEPREP', '-N0,-N77,-ACODA,-N5', 'x', `class="link" title="${title}"`)}</td></tr>`;
  });
  return framed('Stundenplan', `<table><tr><th></th>${headings.join('')}</tr>${rows.join('')}</table>`);
}
