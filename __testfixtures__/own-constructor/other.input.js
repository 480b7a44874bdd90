// @flow
class Bell {
  ring(): string {
    return 'ding';
  }
}
const bell: Bell = new Bell();
class Chime extends bell.constructor {}

export const results = (): mixed => new Chime().ring();
