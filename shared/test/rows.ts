export const row = (fields) => ({
  ...{ number: null, title: 'Fach', kind: 'exam', semester: '2025S', grade: null, status: 'passed', credits: null },
  ...{ attempt: 1, date: null, remark: null, examType: null, inModule: false, degree: 'b', distributionId: null },
  ...fields,
});
export const moduleRow = (fields) => row({ kind: 'module', semester: null, attempt: null, ...fields });
export const part = (fields) => row({ inModule: true, ...fields });
export const SEEDED = { seed: 20261221, numRuns: 200 };
