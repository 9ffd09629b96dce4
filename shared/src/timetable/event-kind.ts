// Whether a date is an exam, and whether it takes place online.
import type { TimetableEvent } from '../protocol/event.ts';
import { EXAM_ADJECTIVES, EXAM_TYPES } from './event-words.ts';
import { isRemote } from './plan-selection.ts';

const PLURAL_OR_DATE_ENDING = /(en|s|s?termine?)$/i;

/** A type can be a list, such as "Vorlesung/Klausur". */
export function isExam({ type }: Pick<TimetableEvent, 'type'>): boolean {
  return (type ?? '').split(/[/,;(]/).some((part) => {
    const noun = EXAM_ADJECTIVES.find(part)?.after ?? part.trim();
    return EXAM_TYPES.matches(noun.replace(PLURAL_OR_DATE_ENDING, ''));
  });
}

/**
 * A date with a link to join it is online if it has no place but that link. With a room it is streamed from there, and
 * an unclear date may only have lost its room.
 */
export function isOnline(event: TimetableEvent): boolean {
  const { joinUrl, room, unclear } = event;
  return isRemote(event) || Boolean(joinUrl && !unclear && /^(https:\S*)?$/i.test(room ?? ''));
}
