import { isExam, isOnline } from '../src/timetable/event-kind.ts';

export const eventKind = (event) => (isExam(event) ? 'exam' : isOnline(event) ? 'online' : 'campus');
