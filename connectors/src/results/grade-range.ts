import { readGrade } from './values.ts';
import { RANGE_EDGE } from './words.ts';

/** The grades that one bar of a distribution covers. Labels read `gut (1,7 - 2,3)`, `nicht ausreichend (5,0)`, `ab 4,1`, `über 4,0` or just `1,3`. */
export function readRange(label: string): { from: number; to: number } | null {
  const [first, second] = (label.match(/\d+(?:[.,]\d+)?/g) ?? []).map(readGrade);
  if (!first) return null;
  // A 4,0 has passed, and is not in the range "über 4,0".
  const beforeGrade = label.replace(/\d.*/s, '');
  const isAbove = RANGE_EDGE.meaningOf(beforeGrade) === 'above' || />(?!=)/.test(beforeGrade);
  const from = isAbove ? Math.round(first * 10 + 1) / 10 : first;
  if (second) return { from, to: second };
  const edge = RANGE_EDGE.meaningOf(label);
  if (edge === 'above' || edge === 'from' || /[>≥]/.test(label)) return { from, to: 5 };
  return { from: edge === 'upTo' || /[<≤]/.test(label) ? 1 : first, to: first };
}
