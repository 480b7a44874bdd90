// $FlowExpectedError[incompatible-type] old saves hold text here
export const lives: number = 3;

class Bell {
  ring(): void {}
}
// $FlowFixMe[method-unbinding]
export const ring: () => void = new Bell().ring;

export const extra: any = {};
