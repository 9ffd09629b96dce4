import { button, chooseProgramme, expect, link, refresh, sheet, test, WEDNESDAY } from './fixtures.ts';
import { expectWeekFits, importEvents, jumpTo, showWeek, week } from './plan.ts';
import { doubleTextSize, expectSound, layoutFaults } from './screen-checks.ts';

test.use({ pinnedTime: WEDNESDAY });

const event = (title, day, from, to, room = 'R 1') =>
  `SUMMARY:${title}\nLOCATION:${room}\nDTSTART:202611${day}T${from}00\nDTEND:202611${day}T${to}00`;
const colourOf = (box) => box.evaluate((element) => getComputedStyle(element).backgroundColor);

test('Monday to Friday fit at 360 px, with four parallel groups', async ({ page }) => {
  await page.goto('/stundenplan');
  await button(page, '1. Semester').click();
  await showWeek(page);
  await expect(week(page).getByRole('heading')).toHaveCount(5);
  const groups = button(week(page), /^Netzplanung Gruppe/);
  await expect(groups).toHaveCount(4);
  const isWhole = (labels) => labels.map((label) => label.clientHeight > 0 && label.scrollHeight <= label.clientHeight);
  expect(await groups.getByText(/^Gruppe/).evaluateAll(isWhole)).toEqual([true, true, true, true]);
  await expectWeekFits(page);
  await expectSound(page);
});

test('the end of a night shift stands above the hours', async ({ page }) => {
  await page.goto('/stundenplan');
  await importEvents(page, ['SUMMARY:Schicht\nDTSTART:20261112T220000\nDTEND:20261113T060000']);
  await showWeek(page);
  await expect(button(week(page), /^–06:00 Schicht/)).toBeVisible();
  await expect(week(page).locator('.week-hours span').first()).toHaveText('19');
  await expectWeekFits(page);
});

test('a weekend day shows only with an event, and a crowd is counted and leads to its day', async ({ page }) => {
  await page.goto('/stundenplan');
  const crowd = [...'ABCDEFG'].map((name) => event(`Kurs ${name}`, 12, '1000', '1130'));
  await importEvents(page, [...crowd, event('Exkursion', 14, '0900', '1200')]);
  await showWeek(page);
  await expect(week(page).getByRole('heading')).toHaveText([/Mo/, /Di/, /Mi/, /Do/, /Fr/, /Sa/]);
  await expectWeekFits(page);
  await button(week(page), '+4 weitere am Donnerstag').click();
  await expect(page.getByRole('listitem')).toHaveCount(7);
});

test('day headings stay in view, a swipe turns the week, and a subject has one colour of its own', async ({ page }) => {
  await chooseProgramme(page);
  await showWeek(page);
  await button(week(page), /Teletutorium/).evaluate((box) => box.scrollIntoView({ block: 'center' }));
  const [bar, heading] = await Promise.all(
    [page.locator('.top-bar'), week(page).getByRole('heading').first()].map((part) => part.boundingBox()),
  );
  expect(heading.y).toBeCloseTo(bar.y + bar.height, 0);

  const colours = (name) =>
    button(week(page), name)
      .all()
      .then((boxes) => Promise.all(boxes.map(colourOf)));
  const [first, second] = [await colours(/^Netzmanagement/), await colours(/^Projektmanagement/)];
  expect([first.length > 1, new Set(first).size, new Set([...first, ...second]).size]).toEqual([true, 1, 2]);

  for (const [type, clientX] of [
    ['touchstart', 300],
    ['touchend', 100],
  ]) {
    const touches = [{ identifier: 0, clientX, clientY: 400 }];
    await week(page).dispatchEvent(type, { touches, changedTouches: touches });
  }
  await expect(page.getByRole('heading', { name: 'KW 47' })).toHaveCount(1);
});

test('the line for the present does not cross a running lecture', async ({ page }) => {
  await page.goto('/stundenplan');
  const room = 'Gebäude Z (Campus am alten Wasserturm) - CW.Z.2.07 (Rechnerraum)';
  await importEvents(page, [event('Eine Vorlesung mit einem sehr langen Titel', 11, '0915', '1045', room)]);
  await showWeek(page);
  const topmost = await page.locator('.week-now').evaluate((line) => {
    line.style.pointerEvents = 'auto';
    line.scrollIntoView({ block: 'center' });
    const { x, y, width } = line.getBoundingClientRect();
    return document.elementFromPoint(x + width / 2, y + 1).closest('button')?.textContent;
  });
  expect(topmost).toContain('Eine Vorlesung');
});

test('the day opens at the present hour, dims what is over and marks clashes', async ({ page }) => {
  await page.goto('/stundenplan');
  const early = [4, 5, 6, 7, 8].map((hour) => event(`Früh ${hour}`, 11, `0${hour}00`, `0${hour}45`));
  const later = [
    event('Optik', 11, '0930', '1100'),
    event('Akustik', 11, '1030', '1200'),
    event('Statik', 11, '1200', '1300'),
  ];
  await importEvents(page, [...early, ...later]);
  await page.reload();
  const items = page.getByRole('listitem');
  await expect(items.filter({ hasText: 'Optik' })).toBeInViewport({ ratio: 1 });
  await expect(button(page, /^Mi 11/)).toBeInViewport();
  await expect(items.filter({ hasText: 'Vorbei' })).toHaveText(early.map(() => /Früh/));
  expect(await colourOf(page.locator('.day-event-card').first())).toBe('rgba(0, 0, 0, 0)');
  await expect(items.filter({ hasText: 'Überschneidung' })).toHaveText([/Optik/, /Akustik/]);
  await expectSound(page);
});

test('at 200% text nothing overflows or overprints in the timetable and the rooms', async ({ page }) => {
  test.slow();
  await doubleTextSize(page);
  const check = async (ready) => {
    await expect(ready.first()).toBeVisible();
    expect(await layoutFaults(page), page.url()).toEqual([]);
  };
  const checkSheet = async (opener, ready) => {
    await opener.click();
    await check(ready);
    await page.keyboard.press('Escape');
  };
  await page.goto('/stundenplan');
  await check(button(page, /Matrikel/));
  await chooseProgramme(page);
  await check(button(page, /Teletutorium/));
  await checkSheet(button(page, 'Auswählen'), button(page, 'Fertig'));
  await checkSheet(button(page, /Teletutorium/), button(page, 'Diesen Kurs ausblenden'));
  await checkSheet(button(page, 'Termin eintragen'), button(page, 'Speichern'));
  await showWeek(page);
  await check(week(page));
  await expectWeekFits(page);
  await jumpTo(page, '2028-09-06');
  await check(page.getByText('Kein Plan für diese Woche'));
  for (const [path, ready] of [
    ['/stundenplan/auswahl', button(page, 'Gruppe A')],
    ['/stundenplan/kalender', link(page, /Google/)],
    ['/stundenplan/quellen', page.getByText('Kalenderdatei')],
  ]) {
    await page.goto(path);
    await check(ready);
  }
  await page.goto('/raeume');
  await page.getByLabel('Gebäude').selectOption('Haus A');
  await page.getByRole('radio', { name: 'Andere Zeit' }).check();
  await check(link(page, /frei bis/));
  await link(page, /A 1\.11/).click();
  await check(week(page));
});

for (const viewport of [
  { width: 360, height: 740 },
  { width: 1280, height: 800 },
]) {
  test(`the grid starts within 150 px, and shows ten hours over the whole width of ${viewport.width} px`, async ({
    page,
  }) => {
    await page.setViewportSize(viewport);
    await chooseProgramme(page);
    await showWeek(page);
    const grid = await week(page).boundingBox();
    const tenthHour = await page.locator('.week-hours span').nth(9).boundingBox();
    const tabs = await page.getByRole('navigation').boundingBox();
    const isCut = (labels) => labels.some((label) => label.scrollHeight > label.clientHeight + 1);
    expect(
      await week(page)
        .getByText(/^Gruppe/)
        .evaluateAll(isCut),
    ).toBe(false);
    expect(grid.y).toBeLessThanOrEqual(150);
    expect(grid.width).toBeGreaterThan(0.88 * viewport.width);
    expect(tenthHour.y + tenthHour.height).toBeLessThanOrEqual(tabs.y || viewport.height);
  });
}

test('the week keeps the screen after the question below it, and when a refresh fails', async ({ page, campus }) => {
  await chooseProgramme(page);
  await showWeek(page);
  await button(page, 'Auswählen').click();
  // The choice of a group has room for its time.
  const missingWidth = (select) => {
    const shown = select.offsetWidth;
    select.style.maxWidth = 'none';
    return select.offsetWidth - shown;
  };
  expect(await page.getByLabel('Gruppe für').first().evaluate(missingWidth)).toBe(0);
  await button(page, 'Fertig').click();
  await expect(sheet(page)).toHaveCount(0);
  await expect(button(page, /^Heute/)).toBeInViewport();
  campus.conditions.outage = 'maintenance';
  await refresh(page);
  await expect(page.locator('header')).toContainText('Abruffehler');
  const [grid, notice, rooms] = await Promise.all(
    [week(page), page.locator('.notice'), link(page, /^Räume/)].map(async (part) => (await part.boundingBox()).y),
  );
  expect([grid > 0, grid < notice, notice < rooms]).toEqual([true, true, true]);
});

test('arrow keys turn day and week, and no control drops the focus', async ({ page }) => {
  const press = async (control) => {
    await control.press('Enter');
    await expect(control).toHaveCount(0);
    await expect(page.locator('main :focus')).toHaveCount(1);
  };
  await chooseProgramme(page);
  await press(button(page, 'Überspringen'));
  await page.keyboard.press('ArrowRight');
  await expect(button(page, /^Do 12/)).toHaveAttribute('aria-pressed', 'true');
  await button(page, /^Do 12/).press('ArrowDown');
  await page.keyboard.press('ArrowLeft');
  await expect(button(page, /^Mi 18/)).toBeFocused();

  await button(page, /08:00.*Netzmanagement/).press('Enter');
  await page.keyboard.press('ArrowRight');
  await press(button(page, 'Kurznamen ändern'));
  await press(button(page, 'Abbrechen'));
  await expect(button(page, 'Kurznamen ändern')).toBeFocused();
  await press(button(page, 'Diesen Kurs ausblenden'));
  await press(button(page, 'Rückgängig'));
  await expect(button(page, /^Mi 18/)).toHaveAttribute('aria-pressed', 'true');

  await showWeek(page);
  await page.keyboard.press('ArrowRight');
  await expect(page.getByRole('heading', { name: 'KW 48' })).toHaveCount(1);
  await jumpTo(page, '2025-01-08');
  await press(button(page, 'Zum nächsten Termin'));
});

test('going back from a plan finds the list of plans as it was', async ({ page }) => {
  await chooseProgramme(page);
  await button(page, 'Mein Plan').click();
  await button(page, 'Kurs hinzufügen').click();
  const plan = button(sheet(page), /^Matrikel/).last();
  await plan.scrollIntoViewIfNeeded();
  const before = await plan.boundingBox();
  await plan.click();
  await expect(button(sheet(page), /Matrikel/)).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(plan).toBeFocused();
  expect(await plan.boundingBox()).toEqual(before);
});
