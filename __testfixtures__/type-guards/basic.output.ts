export const isShort = (value: unknown): value is string => typeof value === 'string' && value.length < 5;
