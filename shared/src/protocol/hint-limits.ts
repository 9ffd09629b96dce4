// Apart from the schema, so that the walk can keep to them without zod.
export const HINT_LIMITS = { lists: 10, length: 300 };
