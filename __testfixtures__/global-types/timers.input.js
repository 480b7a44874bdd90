// @flow
export const later = (work: () => void): TimeoutID => window.setTimeout(work, 10);
