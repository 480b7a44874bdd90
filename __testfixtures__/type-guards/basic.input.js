// @flow
export const isShort = (value: mixed): implies value is string => typeof value === 'string' && value.length < 5;
