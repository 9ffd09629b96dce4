// Background checks of a CampusNet, whose attempts can reach the phone some checks after their module's grade.
import { expect, test } from 'vitest';
import { startDemo, startProxy } from '../../proxy/test/harness.ts';
import { checkGrades } from '../src/sync/grades/grades.ts';
import { startDevice } from './device.ts';

test('each result is announced once, and no check takes more than seven requests, not even a tapped one', async () => {
  const { campus, requests } = await startDemo();
  const { post } = await startProxy(campus.campusNetProfile);
  const { proxy, vault, check, notices, stored } = await startDevice({
    account: { username: 'demo', password: 'demo', refusal: null },
  });
  proxy.answer = async () => {
    const { hosts: _, ...request } = proxy.logins.at(-1);
    return Response.json((await post('/grades', request)).json());
  };
  await checkGrades(vault);

  const titles = [1.3, 5, 2.7].map((grade) => campus.qis.publishGrade(grade).title);
  for (const run of [check, check, () => checkGrades(vault, { tapped: true })]) {
    requests.length = 0;
    await run();
    expect(requests).toHaveLength(7);
    expect(titles.map((title) => notices.join().split(title).length - 1)).toEqual([1, 1, 1]);
  }
  const { kept, results } = (await stored()).grades;
  expect(kept).toEqual({});
  expect(results.filter(({ title }) => title === `${titles[2]}: Klausur`)).toMatchObject([{ grade: 2.7 }]);
  expect(proxy.logins.map(({ round }) => round)).toEqual([undefined, 1, 2, 3]);
});
