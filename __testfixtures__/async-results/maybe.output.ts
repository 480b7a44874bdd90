function after(step: () => Promise<void> | null | void) {
  step();
}
after(async (): Promise<void> => {
  await 1;
});
after((): Promise<void> | null | void => {
  console.log(1);
});
export const load = async (): Promise<string | null> => null;
