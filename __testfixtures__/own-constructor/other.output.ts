class Bell {
  declare ['constructor']: typeof Bell;
  ring(): string {
    return 'ding';
  }
}
const bell: Bell = new Bell();
class Chime extends bell.constructor {}

export const results = (): unknown => new Chime().ring();
