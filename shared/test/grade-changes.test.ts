import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareGrades } from '../src/grades/grade-changes.ts';
import { identify } from '../src/grades/identity.ts';
import type { KnownResult } from '../src/grades/known-results.ts';
import { allCourses } from '../src/grades/tree.ts';
import { check, moduleRow, part, row, SEEDED, transcript } from './rows.ts';

/** What each sync after the first announces. */
function announced(...transcripts) {
  let known: KnownResult[] = [];
  return transcripts
    .map((rows) => {
      const compared = check(known, rows);
      known = compared.known;
      return compared.changes.map(({ course, kind, value }) => `${course.title} ${kind} ${value}`);
    })
    .slice(1);
}

const module = (fields) => moduleRow({ number: '10', title: 'Logik', ...fields });
const exam = (fields) => part({ number: '11', title: 'Klausur', ...fields });
const awaited = [module({ status: 'pending' }), exam({ status: 'registered' })];
const graded = [module({ grade: 2 }), exam({ grade: 2 })];

test('a grade is announced once, also where the module repeats it a day later', () => {
  expect(announced(awaited, graded, graded)).toEqual([['Logik new 2'], []]);
  expect(announced(awaited, [module({ status: 'pending' }), exam({ grade: 2 })], graded)).toEqual([
    ['Logik new 2'],
    [],
  ]);
});

test('a corrected grade is changed, and a second failure is new', () => {
  expect(announced(graded, [module({ grade: 1.7 }), exam({ grade: 1.7 })])).toEqual([['Logik changed 1.7']]);
  const failed = row({ number: '1', grade: 5, status: 'failed' });
  expect(announced([failed], [failed, { ...failed, semester: '2025W' }])).toEqual([['Fach new 5']]);
});

test('a fail and a pass in one check are both announced', () => {
  const [open, failed] = [module({ status: 'pending' }), exam({ grade: 5, status: 'failed', attempt: 1 })];
  const lab = (fields) => exam({ number: '12', title: 'Labor', ...fields });
  expect(announced(awaited, [open, failed, lab({ grade: 1.3 })])).toEqual([['Logik new 5', 'Logik new 1.3']]);
  expect(announced(awaited, [open, failed, lab({})])).toEqual([['Logik new 5', 'Logik new passed']]);
  expect(announced(awaited, [open, exam({ grade: 1.7 }), lab({ status: 'failed' })])).toEqual([
    ['Logik new 1.7', 'Logik new failed'],
  ]);
  expect(announced(awaited, [open, failed, exam({ grade: 2, attempt: 2 })])).toEqual([['Logik new 5', 'Logik new 2']]);
});

test('a lab that is passed with its exam is no news of its own', () => {
  expect(announced(awaited, [...graded, exam({ number: '12', title: 'Labor' })])).toEqual([['Logik new 2']]);
});

test.each(['Mathematik I', 'Mathematik 1', 'Mathematik'])(
  '"Mathematik II Übungsschein" is not announced as %s',
  (title) => {
    const first = row({ number: '1', title, grade: 2 });
    const exercise = row({ number: '2', title: 'Mathematik II Übungsschein', examType: 'VL' });
    expect(announced([first], [first, exercise])).toEqual([['Mathematik II Übungsschein new passed']]);
  },
);

test.each([
  ['a second fail', { grade: 5, status: 'failed' }, { grade: 5, status: 'failed' }],
  ['a pass', { grade: 5, status: 'failed' }, { grade: 3 }],
  ['an improvement', { grade: 3 }, { grade: 2 }],
])('%s in the same semester under a module that showed no exams is news', (_, first, resit) => {
  const before = module({ ...first, semester: '2025S' });
  const after = [before, exam({ ...resit, attempt: 2 })];
  expect(announced([before], after, after)).toEqual([[`Logik new ${resit.grade}`], []]);
});

test('a result that turns up in a second area is no news, under its own number or another', () => {
  const placed = (number, area) => [module({ number, grade: 2, areas: [area] }), exam({ grade: 2, areas: [area] })];
  for (const number of ['10', '50']) {
    const both = [...placed(number, 'Vertiefung'), ...placed('10', 'Wahl')];
    expect(announced(placed('10', 'Wahl'), both)).toEqual([[]]);
    expect(announced([row({})], [row({}), ...both])).toEqual([['Logik new 2']]);
  }
  const fail = (area) => row({ number: '1', grade: 5, status: 'failed', attempt: null, areas: [area] });
  expect(announced([fail('Wahl')], [fail('Vertiefung'), fail('Wahl')])).toEqual([[]]);
});

test('a course keeps its key beside a second module with its number, and through a new number or title', () => {
  const named = (title, number = '9000') => moduleRow({ number, title, grade: title.length > 6 ? 2 : 3 });
  const keysAfter = (known, rows) =>
    Object.fromEntries(check(known, rows).courses.map(({ title, key }) => [title, key]));
  const { known, courses } = check([], [named('Laser')]);
  const [{ key }] = courses;
  const keys = keysAfter(known, [named('Robotik'), named('Laser')]);
  expect([keys.Laser, keys.Robotik === key]).toEqual([key, false]);
  expect(keysAfter(known, [named('Robotik')]).Robotik).not.toBe(key);
  expect([keysAfter(known, [named('Laser', '12')]), keysAfter(known, [named('Lasern')])]).toEqual([
    { Laser: key },
    { Lasern: key },
  ]);
});

test('a key moves neither to another elective in the same slot nor to a module that gathers several courses', () => {
  const keysIn = ({ courses }) => courses.map(({ key }) => key);
  const slot = check([], [row({ number: '9000', title: 'Robotik', status: 'registered' })]);
  const other = check(slot.known, [row({ number: '9000', title: 'Bionik', grade: 1.3 })]);
  const exams = ['Algebra', 'Analysis'].map((title, index) => row({ number: `1${index}`, title, grade: 2 }));
  const loose = check([], exams);
  const gathered = check(loose.known, [module({ grade: 2 }), ...exams.map((one) => ({ ...one, inModule: true }))]);
  expect(new Set([slot, other, loose, gathered].flatMap(keysIn)).size).toBe(5);
});

test('new numbers and titles together announce nothing, nor does an earlier attempt that turns up', () => {
  const before = [
    row({ number: '1', title: 'Analysis', grade: 2, attempt: 2 }),
    row({ number: '2', title: 'Optik 1', grade: 1 }),
  ];
  const after = [
    { ...before[0], number: '21', title: 'Analysis I' },
    { ...before[1], number: '22', title: 'Optik' },
  ];
  expect(announced(before, after, [{ ...after[0], attempt: 1, grade: 5, status: 'failed' }, ...after])).toEqual([
    [],
    [],
  ]);
});

test('a later result is news although its count of attempts starts again', () => {
  const failed = row({ number: '5', grade: 5, status: 'failed', attempt: 2 });
  expect(announced([failed], [failed, row({ number: '5', grade: 2, semester: '2026S' })])).toEqual([['Fach new 2']]);
});

test('a pass without a grade is news; a registration is not', () => {
  expect(announced([], awaited, [module({}), exam({})])).toEqual([[], ['Logik new passed']]);
});

test('a switch between the short and the long view announces nothing', () => {
  const long = [module({ grade: 2 }), exam({ grade: 2.3 }), exam({ number: '12', title: 'Labor', grade: 1.3 })];
  expect(announced([module({ grade: 2 })], long, [module({ grade: 2 })], long)).toEqual([[], [], []]);
});

test('a resit under a module that showed no exams is news', () => {
  const passed = module({ grade: 3, semester: '2024S' });
  expect(announced([passed], [passed, exam({ grade: 3.7, semester: '2024W' })])).toEqual([['Logik new 3.7']]);
});

test('a second failure is news also where only the module shows it, above a passed lab', () => {
  const failed = (attempt) => [module({ grade: 5, status: 'failed', attempt }), exam({ title: 'Labor' })];
  expect(announced(failed(1), failed(2), failed(2))).toEqual([['Logik new 5'], []]);
});

test('the same grade years later is news, also where the list names no degree', () => {
  const first = row({ number: '9', grade: 1.3, semester: '2022S' });
  expect(announced([first], [], [{ ...first, semester: '2025S' }])).toEqual([[], ['Fach new 1.3']]);
});

test('the grade of a module above an ungraded lab is news before its status follows', () => {
  const withLab = (fields) => [module(fields), exam({ title: 'Labor' })];
  const steps = [{ status: 'pending' }, { status: 'pending', grade: 1.7 }, { grade: 1.7 }].map(withLab);
  expect(announced(...steps)).toEqual([['Logik new 1.7'], []]);
});

test('a row that vanishes and returns is no news', () => {
  const other = row({ number: '2', grade: 1 });
  expect(announced([other, ...graded], [other], [other, ...graded])).toEqual([[], []]);
});

const transcripts = fc
  .uniqueArray(
    fc.record({ number: fc.nat(6), grade: fc.constantFrom(1, 2.3, 5), attempt: fc.integer({ min: 1, max: 2 }) }),
    {
      maxLength: 15,
      selector: JSON.stringify,
    },
  )
  .map((list) =>
    list.map(({ number, ...rest }) => row({ ...rest, number: String(number), title: `Fach ${number}`, status: null })),
  );

test('reordered rows and lost columns announce nothing', () => {
  const shuffled = transcripts.chain((rows) =>
    fc.tuple(fc.constant(rows), fc.shuffledSubarray(rows, { minLength: rows.length })),
  );
  fc.assert(
    fc.property(shuffled, fc.subarray(['number', 'attempt', 'semester']), ([rows, reordered], lost) => {
      const relaid = reordered.map((one) => ({
        ...one,
        degree: 'renamed',
        ...Object.fromEntries(lost.map((name) => [name, null])),
      }));
      expect(announced(rows, relaid, rows)).toEqual([[], []]);
    }),
    SEEDED,
  );
});

test('one added row is exactly one announcement, unless a later attempt is known', () => {
  fc.assert(
    fc.property(
      transcripts.filter(
        ([added, ...rows]) => added && !rows.some((row) => row.number === added.number && row.attempt > added.attempt),
      ),
      ([added, ...rows]) => {
        expect(announced(rows, [added, ...rows], [added, ...rows])).toEqual([
          [`${added.title} new ${added.grade}`],
          [],
        ]);
      },
    ),
    SEEDED,
  );
});

const failed = (fields) => row({ number: '1', grade: 5, status: 'failed', ...fields });

test.each([
  ['its attempt', { attempt: 1 }, { attempt: 2 }],
  ['its semester', { attempt: null }, { attempt: null, semester: '2025W' }],
  ['its semester after a Freiversuch', {}, { semester: '2025W' }],
  ['its date', { attempt: null, date: '2025-07-01' }, { attempt: null, date: '2025-09-20' }],
])('a failure that replaces the last one is new by %s', (_, first, second) => {
  expect(announced([failed(first)], [failed(second)], [failed(second)])).toEqual([['Fach new 5'], []]);
});

test('a corrected date or semester is no news', () => {
  expect(announced([failed({ date: '2025-07-01' })], [failed({ date: '2025-07-02' })])).toEqual([[]]);
  expect(announced([row({ grade: 2 })], [row({ grade: 2, semester: '2025W' })])).toEqual([[]]);
});

test("a module's own grade is news beside a passed lab, and so is its correction", () => {
  const lab = exam({ title: 'Labor' });
  expect(
    announced([module({ status: 'pending' }), lab], [module({ grade: 2.3 }), lab], [module({ grade: 2 }), lab]),
  ).toEqual([['Logik new 2.3'], ['Logik changed 2']]);
  const exams = [exam({ grade: 2 }), exam({ number: '12', title: 'Projekt', grade: 2.7 })];
  expect(announced([module({ grade: 2.3 }), ...exams], [module({ grade: 2 }), ...exams])).toEqual([
    ['Logik changed 2'],
  ]);
});

test.each([
  ['beside it', true],
  ['after it has left the list', false],
])("the Master's Kolloquium is not the Bachelor's, %s", (_, isListed) => {
  const colloquium = row({ number: '9000', title: 'Kolloquium', grade: 1.3 });
  const bachelor = [colloquium, row({ number: '1', grade: 2 })];
  const master = [...(isListed ? bachelor : []), row({ degree: 'm', number: '2', title: 'Optik', grade: 1 })];
  expect(announced([...bachelor, ...master.slice(-1)], master, [...master, { ...colloquium, degree: 'm' }])).toEqual([
    [],
    ['Kolloquium new 1.3'],
  ]);
});

test('an exam that moves to the degree of its module is announced once', () => {
  const both = ['b', 'm'].map((degree) => row({ degree, title: `Einführung ${degree}`, grade: 1 }));
  const failed = { number: '11', title: 'Logik', grade: 5, status: 'failed', date: '2026-02-03' };
  const loose = [...both, row(failed)];
  const placed = [...both, module({ degree: 'm', status: 'pending' }), part({ ...failed, degree: 'm' })];
  expect(announced(both, loose, placed, placed)).toEqual([['Logik new 5'], [], []]);
  // On another day it is another exam.
  const other = [...both, row({ ...failed, degree: 'm', date: '2026-03-03' })];
  expect(announced(both, loose, other)).toEqual([['Logik new 5'], ['Logik new 5']]);
});

test('a module that moves to another degree announces only what has come since', () => {
  const both = ['b', 'm'].map((degree) => row({ degree, title: `Einführung ${degree}`, grade: 1 }));
  const listed = (degree, ...rows) => [...both, ...rows.map((one) => ({ ...one, degree }))];
  const fail = { grade: 5, status: 'failed' };
  const resit = exam({ grade: 2, attempt: 2, semester: '2025W' });
  for (const head of [module({ status: 'pending' }), module({ ...fail, semester: '2025S' })]) {
    const [before, moved] = ['b', 'm'].map((degree) => listed(degree, head, exam(fail)));
    expect(announced(before, moved, moved, before)).toEqual([[], [], []]);
    expect(announced(before, listed('m', module({ grade: 2 }), exam(fail), resit))).toEqual([['Logik new 2']]);
    expect(announced(before, listed('m', { ...head, semester: '2025W' }, exam(fail)))).toEqual([[]]);
  }
  const failedIn = (degree, semester) => module({ ...fail, degree, semester });
  const first = [...both, failedIn('b', '2025S')];
  expect(announced(first, [...both, failedIn('m', '2025S')])).toEqual([[]]);
  // A module that stays where it was, or is failed in another semester, has a result of its own in the other degree.
  expect(announced(first, [...first, failedIn('m', '2025S')])).toEqual([['Logik new 5']]);
  expect(announced(first, [...both, failedIn('m', '2025W')])).toEqual([['Logik new 5']]);
});

test('a module is known again after it has left a degree that holds nothing else', () => {
  const failed = [module({ status: 'pending' }), exam({ grade: 5, status: 'failed' })];
  const moved = failed.map((one) => ({ ...one, degree: 'm' }));
  const { known } = check([], failed);
  const listed = { ...transcript([...failed, ...moved]), results: moved };
  expect(compareGrades(known, allCourses(identify(listed, known))).changes).toEqual([]);
});

test('an exam that moves to another degree leaves its key, and so its correction, behind', () => {
  const both = ['b', 'm'].map((degree) => row({ degree, title: `Einführung ${degree}`, grade: 1 }));
  const passed = { number: '11', title: 'Logik', grade: 3, date: '2026-02-03' };
  const keyIn = ({ courses }) => courses.find(({ title }) => title === 'Logik').key;
  const before = check([], [...both, row(passed)]);
  const inModule = [module({ degree: 'm', grade: 3 }), part({ ...passed, degree: 'm' })];
  for (const moved of [inModule, [row({ ...passed, degree: 'm' })]]) {
    const after = check(before.known, [...both, ...moved]);
    expect(after.changes).toEqual([]);
    expect(keyIn(after)).not.toBe(keyIn(before));
  }
});

test('a grade in place of "bestanden" is new; the other way round is nothing', () => {
  expect(announced([row({})], [row({ grade: 1.3 })], [row({})], [row({ grade: 1.3 })])).toEqual([
    ['Fach new 1.3'],
    [],
    [],
  ]);
});
