import { expect, test } from 'vitest';
import { partTitle, resultTitle } from '../src/grades/result-titles.ts';

test.each([
  ['Optik / 3159 Optik (Vorlesung)', 'Optik'],
  ['Optik (BA) / 35061 Optik (Vorlesung)', 'Optik (BA)'],
  ['Wahlfach 1 / 3186 Optik', 'Optik – Wahlfach 1'],
  ['Optik / 3159 Optik II', 'Optik II – Optik'],
  ['Praktikum / Beispiel GmbH', 'Praktikum / Beispiel GmbH'],
  ['CAD / 3D Druck', 'CAD / 3D Druck'],
])('%s is shown as %s', (title, shown) => expect(resultTitle(title)).toBe(shown));

test.each([
  ['Optik 1', ''],
  ['Optik 1 - Praktikum', 'Praktikum'],
  ['Optik 1 (Labor)', 'Labor'],
  ['Optik 1 Übung', 'Übung'],
  ['Klausur Optik 1', 'Klausur'],
  ['Optik 10', 'Optik 10'],
  ['Optik 1 für Physiker', 'Optik 1 für Physiker'],
  ['Technische Optik 1', 'Technische Optik 1'],
])('under Optik 1, %s is shown as "%s"', (title, shown) => expect(partTitle('Optik 1', title)).toBe(shown));
