// Finds the module of each single exam. Its list does not name it, and an exam without one would be a second result.
import { groupBy } from '@hftl/shared/collections';
import type { PrintedResult } from './rows.ts';

/** Something by which a module can be recognised, such as its number or its title. */
type Clue = string | null;

/** The title without the form, which `examTitle` has added. */
const subjectOf = ({ title, examType }: PrintedResult): string =>
  examType ? title.slice(0, title.lastIndexOf(`: ${examType}`)) : title;
const withoutEnding = (number: Clue): Clue => number?.replace(/[-._/][^-._/]{1,8}$/, '') ?? null;
const dateAndGrade = ({ date, grade }: PrintedResult): Clue => (date && grade ? `${date} ${grade}` : null);

/** Returns a function that finds the module with a clue, if only one module has it. */
function lookUpBy(
  modules: PrintedResult[],
  cluesOf: (module: PrintedResult) => Clue[],
): (clue: Clue) => PrintedResult | undefined {
  const owners = new Map<Clue, PrintedResult | undefined>();
  for (const module of modules)
    for (const clue of new Set(cluesOf(module))) if (clue) owners.set(clue, owners.has(clue) ? undefined : module);
  return (clue) => owners.get(clue);
}

/** `detailedExamsOf` gives the exams on a module's details. Exams that fit no module are under `undefined`. */
export function groupByModule(
  exams: PrintedResult[],
  modules: PrintedResult[],
  detailedExamsOf: (module: PrintedResult) => PrintedResult[],
): Map<PrintedResult | undefined, PrintedResult[]> {
  const byNumber = lookUpBy(modules, ({ number }) => [number]);
  const byTitle = lookUpBy(modules, ({ title }) => [title]);
  const byUnitNumber = lookUpBy(modules, (module) => detailedExamsOf(module).map(({ number }) => number));
  const byUnitTitle = lookUpBy(modules, (module) => detailedExamsOf(module).map(subjectOf));
  const byResult = lookUpBy(modules, (module) => detailedExamsOf(module).map(dateAndGrade));
  const withSameResult = groupBy(exams, dateAndGrade);
  const dates = modules.flatMap((module) => detailedExamsOf(module).map(({ date }) => ({ date, module })));
  const byDate = groupBy(dates, ({ date }) => date);
  // Neither is enough alone: the module "Chemie" does not own the exam "Klausur Physikalische Chemie".
  const byTitleAndDate = (exam: PrintedResult): PrintedResult | undefined => {
    const words = ` ${subjectOf(exam)} `;
    const owners = byDate.get(exam.date)?.filter(({ module }) => words.includes(` ${module.title} `)) ?? [];
    return exam.date && owners.every(({ module }) => module === owners[0]?.module) ? owners[0]?.module : undefined;
  };
  return groupBy(
    exams,
    (exam) =>
      byNumber(exam.number) ??
      // The exam "64-010" is a unit of the module "InfB-SE1".
      byUnitNumber(exam.number) ??
      // The exam "20-00-0004-ue" belongs to the module "20-00-0004".
      byNumber(withoutEnding(exam.number)) ??
      byTitle(subjectOf(exam)) ??
      byUnitTitle(subjectOf(exam)) ??
      byTitleAndDate(exam) ??
      (withSameResult.get(dateAndGrade(exam))?.length === 1 ? byResult(dateAndGrade(exam)) : undefined),
  );
}
