class Meter {
  declare reading: number | null | undefined;
  declare unit: string;
}
export const results = (): unknown => Object.keys(new Meter());
