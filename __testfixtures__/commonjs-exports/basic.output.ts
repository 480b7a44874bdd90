type Unit = 'C' | 'F';

class Thermometer {
  read(unit: Unit): number {
    return unit === 'C' ? 20 : 68;
  }
}

declare namespace Thermometer {
  export type {Unit};
}
export = Thermometer;
