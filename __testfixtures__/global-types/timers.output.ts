export const later = (work: () => void): number => window.setTimeout(work, 10);
