// @flow
import {Component} from 'react';

export class Counter extends Component<void, {step: number}, {count: number}> {
  next(): number {
    return this.state.count + this.props.step;
  }
}
