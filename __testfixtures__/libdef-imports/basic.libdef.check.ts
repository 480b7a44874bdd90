export const now: number = appClock.now('utc');
// @ts-expect-error
export const theme: number = appTheme;
// @ts-expect-error
appClock.now('mars');
