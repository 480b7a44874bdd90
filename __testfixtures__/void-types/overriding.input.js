// @flow
class Slot {
  peek(): ?string {
    return 'a';
  }
}
export class EmptySlot extends Slot {
  peek(): void {}
}
export const ignore = (value: string): mixed => {};
