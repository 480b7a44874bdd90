// Today's Flow allows no imports at the top of a library definition.
export const now: number = appClock.now('utc');
// @ts-expect-error
export const theme: number = appTheme;
// @ts-expect-error
appClock.now('mars');
