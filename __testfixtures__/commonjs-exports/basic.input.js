// @flow
export type Unit = 'C' | 'F';

class Thermometer {
  read(unit: Unit): number {
    return unit === 'C' ? 20 : 68;
  }
}

module.exports = Thermometer;
