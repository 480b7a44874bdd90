class Slot {
  peek(): string | null | undefined {
    return 'a';
  }
}
export class EmptySlot extends Slot {
  peek(): undefined {}
}
export const ignore = (value: string): void => {};
