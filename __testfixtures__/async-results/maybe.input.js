// @flow
function after(step: () => ?Promise<void>) {
  step();
}
after(async (): ?Promise<void> => {
  await 1;
});
after((): ?Promise<void> => {
  console.log(1);
});
export const load = async (): Promise<string> | Promise<null> | string => null;
