/** Shows the results that are still covered. The address names none of them. */
export const REVEAL_PATH = '/noten/neu';

export const EXAMS_PATH = '/noten/pruefungen';
