// Today's Flow lets no component be called.
import Picker from './default-component';

Picker({value: 1, onPick: (value: number) => value});
// @ts-expect-error
Picker({value: 1, onPick: (value: string) => value});
