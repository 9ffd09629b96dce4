import type { Course } from '@hftl/shared/courses';
import type { Session } from '../../vault/session.ts';

/** Where this cannot be stored, the marks simply stay. */
export function markSeen(session: Session, courses: Course[]): Promise<void> {
  const isLeft = ([key]: [string, unknown]): boolean => courses.every((course) => course.key !== key);
  return session
    .update(({ grades }) =>
      grades ? { grades: { ...grades, unseen: Object.fromEntries(Object.entries(grades.unseen).filter(isLeft)) } } : {},
    )
    .catch(() => undefined);
}
