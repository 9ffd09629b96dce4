import { afterEach, describe, expect, test, vi } from 'vitest';
import { transcriptOf } from '../../connectors/src/results/transcript.ts';
import { qis } from '../../connectors/test/transcripts.ts';
import { studiesOf } from '../../shared/src/grades/study.ts';
import { NO_WHAT_IF } from '../../shared/src/grades/what-if.ts';
import { moduleRow, part, row } from '../../shared/test/rows.ts';
import { revealResult } from '../src/grades/reveal/revealed-result.ts';
import { mergeGrades } from '../src/sync/grades/merge-grades.ts';
import { startDevice } from './device.ts';
import released from './released-grades.json' with { type: 'json' };
import releasedTranscript from './released-transcript.json' with { type: 'json' };

const BACHELOR = ['Optik', 'Statik'].map((title) => row({ title, grade: 2 }));
const MASTER = ['Logik', 'Akustik'].map((title) => row({ title, grade: 1, degree: 'm' }));
const MISSING = [{ name: 'm', code: 'page-not-understood', message: '' }];

afterEach(() => vi.useRealTimers());

async function startSyncing(records) {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.parse('2026-11-01T00:00:00Z') });
  const device = await startDevice(records);
  /** A check some hours later, whose answer has these rows. */
  const sync = async (results, { missing, hours = 1, student } = {}) => {
    vi.setSystemTime(Date.now() + hours * 3_600_000);
    const degrees = [...new Set(results.map(({ degree }) => degree))].map((id) => ({ id, name: id, student }));
    const version = JSON.stringify([results, missing, student]);
    device.proxy.answer = () =>
      Response.json(
        device.proxy.logins.at(-1).have === version
          ? { unchanged: true }
          : { degrees, results, missing, version, hint: [], topics: [] },
      );
    const outcome = await device.check();
    const { grades } = await device.stored();
    expect(outcome === 'failed').toBe(Boolean(grades.otherStudent));
    return { ...grades, titles: grades.results.map(({ title }) => title).sort() };
  };
  return { ...device, sync };
}

test('a missing list keeps its rows and its age for as long as it is missing, and its return is no news', async () => {
  const { sync, notices } = await startSyncing();
  const whole = await sync([...BACHELOR, ...MASTER]);
  for (let day = 0; day < 5; day += 1) {
    const { titles, kept, fetchedAt } = await sync(BACHELOR, { missing: MISSING, hours: 24 });
    expect([titles, kept]).toEqual([whole.titles, { m: { fetchedAt: whole.fetchedAt, credits: 0 } }]);
    expect(fetchedAt).toBe(new Date().toISOString());
  }
  const back = await sync([...BACHELOR, ...MASTER]);
  expect([back.kept, back.missing, notices]).toEqual([{}, undefined, []]);
});

test('the other degree goes on meanwhile, and what came in the missing one is told on its return', async () => {
  const { sync, notices } = await startSyncing();
  await sync([...BACHELOR, ...MASTER]);
  const more = [...BACHELOR, row({ title: 'Mechanik', grade: 3 })];
  await sync(more, { missing: MISSING });
  await sync([...more, ...MASTER, row({ title: 'Thesis', grade: 1, degree: 'm' })]);
  expect(notices).toEqual(['Neues Ergebnis: Mechanik', 'Neues Ergebnis: Thesis']);
});

test('a list that was missing from the start brings no news when it comes', async () => {
  const { sync, notices } = await startSyncing();
  await sync(BACHELOR, { missing: MISSING });
  await sync(BACHELOR, { missing: MISSING });
  expect([(await sync([...BACHELOR, ...MASTER])).titles.length, notices]).toEqual([4, []]);
  await sync([...BACHELOR, ...MASTER, row({ title: 'Promotion', grade: 1, degree: 'd' })]);
  expect(notices).toEqual(['Neues Ergebnis: Promotion']);
});

test("an unseen result that moves to its module's degree stays new, and is listed and told once", async () => {
  const { sync, notices } = await startSyncing();
  const failed = { number: '11', title: 'Robotik', grade: 5, status: 'failed', date: '2026-02-03' };
  const open = [...BACHELOR, ...MASTER, moduleRow({ number: '10', title: 'Robotik', status: 'pending', degree: 'm' })];
  await sync(open);
  await sync([...open, row(failed)]);
  for (const _ of [1, 2]) {
    const { results, unseen, covered, kept } = await sync([...open, part({ ...failed, degree: 'm' })]);
    const exams = results.filter(({ number }) => number === '11');
    const [{ courseKey, id }] = exams;
    expect([exams.length, kept, unseen]).toEqual([1, {}, { [courseKey]: 'new' }]);
    expect(covered[courseKey]).toMatchObject({ id, value: 5 });
  }
  expect(notices).toEqual(['Neues Ergebnis: Robotik']);
});

test('a module that leaves a degree whose stored rows are kept is listed once, and its new result told once', async () => {
  const { sync, notices } = await startSyncing();
  const listed = (degree, lab) => [
    ...BACHELOR,
    ...MASTER,
    moduleRow({ number: '10', title: 'Robotik', grade: 2, credits: 12, degree }),
    part({ number: '11', title: 'Klausur', grade: 2, degree }),
    part({ number: '12', title: 'Labor', degree, ...lab }),
  ];
  const first = await sync(listed('b', { status: 'registered' }));
  for (const _ of [1, 2]) {
    const { kept, titles } = await sync(listed('m', { grade: 1 }));
    expect([kept.b.collapse, titles]).toEqual([{ from: 12, to: 0 }, first.titles]);
  }
  expect(notices).toEqual(['Neues Ergebnis: Robotik']);
});

describe('a notice that could not be shown before its exam moved', () => {
  const failed = { number: '11', title: 'Klausur', grade: 5, status: 'failed', date: '2026-02-03' };
  const module = (number, title, degree) => moduleRow({ number, title, degree, status: 'pending' });
  const [drives, robots] = [module('20', 'Antriebe', 'b'), module('10', 'Robotik', 'm')];
  const inRobots = [robots, part({ ...failed, degree: 'm' })];
  const robotsInBachelor = { ...robots, degree: 'b' };

  test.each([
    ['into a module of another degree', [robots], [robots, row(failed)], [...MASTER, ...inRobots]],
    ['with its module', [robotsInBachelor], [robotsInBachelor, part(failed)], [...MASTER, ...inRobots]],
    ['into a degree that lacks a result', [robots], [robots, row(failed)], [...MASTER.slice(1), ...inRobots]],
    [
      'from one module to another',
      [robotsInBachelor, drives],
      [robotsInBachelor, drives, part(failed)],
      [...MASTER, drives, robotsInBachelor, part(failed)],
    ],
  ])('%s is shown once, and names the course that is covered', async (_, open, graded, moved) => {
    const { sync, notices, stored } = await startSyncing();
    await sync([...BACHELOR, ...MASTER, ...open]);
    const refusal = vi.spyOn(notices, 'push').mockImplementation(() => {
      throw new Error('The browser shows no notification.');
    });
    await sync([...BACHELOR, ...MASTER, ...graded]);
    await sync([...BACHELOR, ...moved]);
    await sync([...BACHELOR, ...moved]);
    refusal.mockRestore();
    await sync([...BACHELOR, ...moved]);
    const { results, unseen } = await sync([...BACHELOR, ...moved]);
    expect([...notices]).toEqual(['Neues Ergebnis: Robotik']);
    expect(unseen).toEqual({ [results.find(({ number }) => number === '10').courseKey]: 'new' });
    expect((await stored()).grades.outbox).toEqual([]);
  });
});

test('a result that is gone once stays; gone twice, it is withdrawn', async () => {
  const { sync, notices } = await startSyncing();
  const seen = [];
  for (const rows of [BACHELOR, BACHELOR.slice(1), BACHELOR, BACHELOR.slice(1), BACHELOR.slice(1)])
    seen.push((await sync(rows)).titles.length);
  expect([seen, notices]).toEqual([[2, 2, 2, 2, 1], []]);
});

test.each([
  ['a degree', BACHELOR],
  ['every result', []],
])('%s goes only when it has been gone for a day', async (_, left) => {
  const { sync } = await startSyncing();
  await sync([...BACHELOR, ...MASTER]);
  for (let count = 0; count < 5; count += 1) expect((await sync(left)).titles).toHaveLength(4);
  expect((await sync(left, { hours: 24 })).results).toMatchObject(left);
});

test('a renamed degree does not stand twice', async () => {
  const { sync, notices } = await startSyncing();
  await sync(BACHELOR);
  const { degrees, kept } = await sync(BACHELOR.map((one) => ({ ...one, degree: 'renamed' })));
  expect([degrees.length, kept, notices]).toEqual([1, {}, []]);
});

test('grades that the first release stored announce nothing old, and the next failure', async () => {
  const { sync, notices } = await startSyncing({ grades: released });
  const [failure, ...others] = released.results;
  const vanished = row({ number: '7', title: 'Verschwunden', grade: 3 });
  const { unseen } = await sync([{ ...failure, semester: '2025W' }, ...others, vanished]);
  expect(notices).toEqual([`Neues Ergebnis: ${failure.title}`]);
  expect(unseen).toMatchObject(released.unseen);
});

// 389bab0 read `lists` and wrote `records`. It read the points of law, a seminar, an exam and a recognition otherwise.
test('edits and covers that the last release stored keep their courses, and its misreadings bring no notice', () => {
  const { lists, records } = releasedTranscript;
  const answer = (bachelor) =>
    transcriptOf(
      Object.entries({ ...lists, b: bachelor }).map(([node, lines]) => ({ node, name: node, rows: qis(lines) })),
    );
  const edited = ({ grades, whatIf }) =>
    studiesOf(grades, whatIf)[0].contributions.flatMap(({ course }) => {
      const own = whatIf.edits[course.key] ?? grades.unseen[course.key];
      return own ? [[course.title, own]] : [];
    });
  const OWN = [
    ['Radar', { factor: 0 }],
    ['Statik', { expected: { grade: 1, credits: 6 } }],
    ['Optik', { factor: 2 }],
    ['Logik', 'new'],
  ];
  const upgrade = mergeGrades(records, answer(lists.b));
  const upgraded = { ...records, ...upgrade.records };
  expect([edited(records), edited(upgraded), upgrade.changes]).toEqual([OWN, OWN, []]);
  const [bachelor, law] = studiesOf(upgraded.grades, NO_WHAT_IF);
  expect([bachelor.standing.credits, law.standing.average.cut]).toEqual([40, 8.5]);
  const covered = revealResult([bachelor], upgraded.grades, Object.keys(records.grades.unseen)[0]);
  expect(covered).toMatchObject({ value: 1.7, row: { title: 'Logik' } });

  const withNews = mergeGrades(records, answer(lists.b.map((line) => line.replace('Statik||AN', 'Statik|5,0|NB'))));
  expect(withNews.changes).toMatchObject([{ course: { title: 'Statik' }, kind: 'new', value: 5 }]);
});

test('a semester that the campus no longer names stays with its result', () => {
  const answer = (fields) => ({
    degrees: [{ id: 'b' }],
    results: [row({ number: '1', grade: 2, date: '2026-04-20', ...fields })],
  });
  const { records } = mergeGrades({}, answer({ semester: '2025W' }));
  const semesterAfter = (fields) =>
    mergeGrades(records, answer({ semester: null, ...fields })).records.grades.results[0].semester;
  expect([semesterAfter({}), semesterAfter({ attempt: 2 }), semesterAfter({ date: '2026-09-01' })]).toEqual([
    '2025W',
    null,
    null,
  ]);
});

test('the hint is left out once a day, so that a new degree is found', async () => {
  const { sync, proxy } = await startSyncing();
  for (const hours of [1, 12, 11, 2, 12]) await sync(BACHELOR, { hours });
  expect(proxy.logins.map(({ hint }) => Boolean(hint))).toEqual([false, true, true, false, true]);
});

const optics = (fields) => row({ number: '1', title: 'Optik', ...fields });
const OTHERS = ['Statik', 'Logik', 'Akustik'].map((title) => row({ title, grade: 2, credits: 10 }));

test.each([
  ['a correction', optics({ grade: 2 }), optics({ grade: 1.7 })],
  ['a new result', optics({ status: 'registered' }), optics({ grade: 1.7, credits: 5 })],
  ['a resit', optics({ grade: 5, status: 'failed' }), optics({ grade: 1.7, attempt: 2 })],
])("yesterday's page does not take %s back, and brings no notice", async (_, yesterday, today) => {
  const { sync, notices } = await startSyncing();
  const shown = [];
  for (const version of [yesterday, today, yesterday, today, yesterday, today])
    shown.push((await sync([...OTHERS, version])).results.find(({ title }) => title === 'Optik').grade);
  expect([shown.slice(1), notices.length]).toEqual([[1.7, 1.7, 1.7, 1.7, 1.7], 1]);
});

test('an old page with an attempt that the phone never saw takes nothing back', async () => {
  const { sync, notices } = await startSyncing();
  await sync([...OTHERS, optics({ grade: 2, attempt: 2 })]);
  const { results } = await sync([...OTHERS, optics({ grade: 5, status: 'failed' })]);
  expect([results.at(-1).grade, notices]).toEqual([2, []]);
});

test('a new result comes beside one that a page lacks, unless it may be that one under another name', async () => {
  const { sync } = await startSyncing();
  await sync(OTHERS);
  const { titles } = await sync([...OTHERS.slice(1), optics({ grade: 1, credits: 10 })]);
  expect(titles).toEqual(['Akustik', 'Logik', 'Optik']);
  const lacking = await sync([...OTHERS.slice(1), row({ title: 'Chemie', grade: 3, credits: 5 })]);
  expect(lacking.titles).toEqual(['Akustik', 'Chemie', 'Logik', 'Optik']);
});

test('with no number stored, a page with other grades is asked about', async () => {
  const { sync, notices } = await startSyncing();
  await sync(OTHERS);
  expect((await sync([optics({ grade: 5, status: 'failed' })], { student: '2222' })).otherStudent).toBe('2222');
  expect((await sync([...OTHERS, optics({ grade: 5, status: 'failed' })], { student: '1111' })).students).toEqual([
    '1111',
  ]);
  expect(notices).toEqual(['Neues Ergebnis: Optik']);
});

test('if the first page was the foreign one, its rows go once the student claims another number', () => {
  const of = (student, results) => ({ degrees: [{ id: 'b', student }], results });
  const failed = optics({ grade: 5, status: 'failed' });
  const { grades } = mergeGrades({}, of('2222', [failed, ...OTHERS])).records;
  const { records, changes } = mergeGrades({ grades: { ...grades, students: ['2222', '1111'] } }, of('1111', [failed]));
  expect([records.grades.students, records.grades.results.length, changes.length]).toEqual([['1111'], 1, 1]);
});

test('a correction that the campus really takes back is announced with the second answer', async () => {
  const { sync, notices } = await startSyncing();
  for (const grade of [2, 1.7, 2]) await sync([optics({ grade })]);
  expect(notices).toHaveLength(1);
  expect([(await sync([optics({ grade: 2 })])).results[0].grade, notices.length]).toEqual([2, 2]);
});

test("another student's page is neither stored nor announced, and does not silence the student's own fail", async () => {
  const { sync, notices } = await startSyncing();
  const own = await sync([optics({ status: 'registered' })], { student: '1111' });
  const failed = optics({ grade: 5, status: 'failed' });
  expect(await sync([failed, ...OTHERS], { student: '2222' })).toEqual({ ...own, otherStudent: '2222' });
  expect(notices).toEqual([]);
  expect((await sync([failed], { student: '1111' })).otherStudent).toBeUndefined();
  expect(notices).toEqual(['Neues Ergebnis: Optik']);
});

test('credits that collapse keep their last figures, however often, while new results still arrive', async () => {
  const { sync, notices } = await startSyncing();
  await sync(OTHERS);
  const withoutCredits = OTHERS.map((one) => ({ ...one, credits: null }));
  for (let day = 0; day < 4; day += 1) await sync(withoutCredits, { hours: 24 });
  const grades = await sync([...withoutCredits, optics({ grade: 1 })]);
  expect([studiesOf(grades, NO_WHAT_IF)[0].standing.credits, grades.kept.b.collapse]).toEqual([
    30,
    { from: 30, to: 0 },
  ]);
  expect([notices, grades.titles]).toEqual([['Neues Ergebnis: Optik'], ['Akustik', 'Logik', 'Optik', 'Statik']]);
  expect([(await sync([...OTHERS, optics({ grade: 1, credits: 5 })])).kept, notices.length]).toEqual([{}, 1]);
});

test('a fail and a pass in one module are both named in the notification', async () => {
  const { sync, notices } = await startSyncing();
  const module = moduleRow({ number: '10', title: 'Physik', status: 'pending' });
  await sync([module]);
  await sync([module, part({ title: 'Klausur', grade: 5, status: 'failed' }), part({ title: 'Labor', grade: 2 })]);
  expect(notices).toEqual(['2 neue Ergebnisse: Physik (Klausur)\nPhysik (Labor)']);
});

const answerWith = (results, id = 'b') => ({
  degrees: [{ id }],
  results: results.map((one) => ({ ...one, degree: id })),
});
const keyIn = ({ grades }, title) => grades.results.find((one) => one.title === title).courseKey;

test.each([
  ['a pass', { grade: 2, credits: 5 }],
  ['a fail', { grade: 5, status: 'failed' }],
])('an expected grade gives way to %s, listed before or not, and the Klassenspiegel is dropped', (_, outcome) => {
  const { records } = mergeGrades({}, answerWith([optics({ status: 'registered', distributionId: 'd' })]));
  const expected = { grade: 1, credits: 5 };
  const extras = ['bachelor', 'Seminar'].map((title) => ({ ...expected, id: title, degree: 'b', title }));
  const whatIf = { ...NO_WHAT_IF, edits: { [keyIn(records, 'Optik')]: { expected, factor: 2 } }, extras };
  const arrived = [
    optics({ ...outcome, distributionId: 'd' }),
    row({ title: 'Bachelorarbeit mit Kolloquium', ...outcome }),
  ];
  const after = mergeGrades({ ...records, whatIf, distributions: { d: {}, e: {} } }, answerWith(arrived)).records;
  expect([Object.values(after.whatIf.edits), after.whatIf.extras]).toEqual([[{ factor: 2 }], extras.slice(1)]);
  expect(after.distributions).toEqual({ e: {} });
});

test('a correction outlives a new number and a renamed degree', () => {
  const { records } = mergeGrades({}, answerWith([optics({ grade: 4, credits: 5 }), ...OTHERS]));
  const whatIf = { ...NO_WHAT_IF, edits: { [keyIn(records, 'Optik')]: { counts: false } }, creditTargets: { b: 90 } };
  const later = answerWith([...OTHERS, optics({ number: '77', grade: 4, credits: 5 })], 'renamed');
  const [study] = studiesOf(mergeGrades({ ...records, whatIf }, later).records.grades, whatIf);
  expect([study.standing.credits, study.standing.average.cut, study.creditTarget]).toEqual([30, 2, 90]);
});
